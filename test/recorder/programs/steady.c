/* The same in every run, down to its values: built without the C library's start, which reads random bytes. */
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#define BYTES 65536

struct __attribute__((packed)) Odd {
  char before[13];
  volatile unsigned long word;
};

static char table[2 * BYTES] __attribute__((aligned(BYTES))) = {1, 2, 3};

static __attribute__((noipa)) void stir(struct Odd *odd, unsigned long with) {
  odd->word = odd->word * 3 + with;
}

static __attribute__((noipa)) void work(void) {
  unsigned long state = 1;
  for (int i = 0; i < 6000; i++) {
    state = state * 6364136223846793005 + 1442695040888963407;
    stir((struct Odd *)(table + (state >> 48)), state);
    if (i == 2000) syscall(SYS_getcwd, table + 100, 1000);
    if (i == 4000) syscall(SYS_madvise, table, BYTES, MADV_DONTNEED);
  }
}

/* Leaves the top of the stack alone, where the kernel puts random bytes. */
void _start(void) {
  volatile char *room = __builtin_alloca(4096);
  __asm__ volatile("" : : "r"(room));
  work();
  syscall(SYS_exit, 0);
}
