/* Has its memory changed in every way that we know of, and prints where each result lies. */
#define _GNU_SOURCE
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#define PAGE 65536
#define ANONYMOUS (MAP_PRIVATE | MAP_ANONYMOUS)
#define BOTH (PROT_READ | PROT_WRITE)

typedef volatile unsigned long Word;
typedef unsigned long Vector __attribute__((vector_size(32)));

static Word initial = 0x1122334455667788, counter, received, signalled;
static volatile Vector vector = {1, 2, 3, 4};
static volatile long double extended = 1.5;
static pthread_barrier_t both_started;
static sigjmp_buf recovery;

/* The last load of this word must have this value in the trace. */
static void report(const char *name, Word *word) {
  fprintf(stderr, "%s %lx %lx\n", name, (unsigned long)word, *word);
}

static void *count(void *unused) {
  pthread_barrier_wait(&both_started);
  for (int i = 0; i < 500; i++) __atomic_fetch_add(&counter, 1, __ATOMIC_SEQ_CST);
  return NULL;
}

static void on_signal(int number, siginfo_t *info, void *context) {
  signalled = info->si_signo;
  if (number == SIGSEGV) siglongjmp(recovery, 1);
}

static void use_threads(void) {
  pthread_t threads[2];
  pthread_barrier_init(&both_started, NULL, 2);
  for (int i = 0; i < 2; i++) pthread_create(&threads[i], NULL, count, NULL);
  for (int i = 0; i < 2; i++) pthread_join(threads[i], NULL);
  report("counter", &counter);
}

static void use_mappings(void) {
  Word *pages = mmap(NULL, 4 * PAGE, BOTH, ANONYMOUS, -1, 0);
  Word *again = pages, *advised = pages + PAGE / 8, *from = pages + 2 * PAGE / 8, *to = pages + 3 * PAGE / 8;
  *again = *advised = *to = 7;
  *from = 9;
  mmap((void *)again, PAGE, BOTH, ANONYMOUS | MAP_FIXED, -1, 0);
  madvise((void *)advised, PAGE, MADV_DONTNEED);
  mremap((void *)from, PAGE, PAGE, MREMAP_MAYMOVE | MREMAP_FIXED, to);
  report("mapped", again);
  report("advised", advised);
  report("remapped", to);

  Word *heap = sbrk(PAGE);
  heap[1000] = 7;
  sbrk(-PAGE);
  sbrk(PAGE);
  report("heap", heap + 1000);

  Word *shared = mmap(NULL, PAGE, BOTH, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  *shared = 7;
  if (fork() == 0) {
    *shared = 0xc41d;
    _exit(0);
  }
  wait(NULL);
  report("shared", shared);
}

static void use_signals(void) {
  struct sigaction action = {.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO};
  sigaction(SIGUSR1, &action, NULL);
  sigaction(SIGSEGV, &action, NULL);
  raise(SIGUSR1);
  Word *closed = mmap(NULL, PAGE, PROT_NONE, ANONYMOUS, -1, 0);
  if (!sigsetjmp(recovery, 1)) received = *closed;
  if (!sigsetjmp(recovery, 1)) *closed = 1;
  report("signalled", &signalled);
}

static int use_stack(int depth) {
  volatile char room[8192];
  room[0] = depth;
  return depth == 0 ? 0 : use_stack(depth - 1) + room[0];
}

int main(void) {
  int ends[2];
  initial = 5;
  report("initial", &initial);
  if (pipe(ends) || write(ends[1], "abcdefgh", 8) != 8 || read(ends[0], (void *)&received, 8) != 8) return 1;
  report("received", &received);
  vector = vector + vector;
  report("vector", (Word *)&vector + 3);
  extended *= extended;
  use_threads();
  use_mappings();
  use_signals();
  use_stack(100);
  execl("/no/such/program", "program", NULL);
  return 0;
}
