// The least that a simulator can do: parses "r|w|i ADDRESS SIZE" lines from standard input, and counts
// the misses of a 32 KiB, 4-way LRU cache with 64-byte lines. It checks nothing and counts no time.
#include <stdint.h>
#include <stdio.h>

enum { SETS = 128, WAYS = 4, OFFSET_BITS = 6 };

// Each set holds line numbers plus one, the most recent first.
static uint64_t sets[SETS][WAYS];
static unsigned long misses;

static void touch(uint64_t line) {
  uint64_t *set = sets[line % SETS];
  int way = 0;
  while (way < WAYS - 1 && set[way] != line + 1) way++;
  misses += set[way] != line + 1;
  for (; way > 0; way--) set[way] = set[way - 1];
  set[0] = line + 1;
}

static uint64_t hex(void) {
  uint64_t value = 0;
  for (int c; (c = getchar_unlocked()) > ' ';) value = value << 4 | (c <= '9' ? c - '0' : c - 'a' + 10);
  return value;
}

int main(void) {
  while (getchar_unlocked() != EOF && getchar_unlocked() == ' ') {
    uint64_t first = hex();
    uint64_t last = first + hex() - 1;
    for (uint64_t line = first >> OFFSET_BITS; line <= last >> OFFSET_BITS; line++) touch(line);
  }
  printf("%lu\n", misses);
}
