/* The program of the bundled trace threads-l1. One thread sends numbers down a pipe, and the other sorts them. */
#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>

#define COUNT 8

static int ends[2];
static pthread_barrier_t round_end;
static volatile long medians;

static int by_size(const void *one, const void *other) {
  return *(const int *)one - *(const int *)other;
}

static void *sort_numbers(void *unused) {
  int numbers[COUNT];
  while (read(ends[0], numbers, sizeof numbers) > 0) {
    qsort(numbers, COUNT, sizeof(int), by_size);
    medians += numbers[COUNT / 2];
    pthread_barrier_wait(&round_end);
  }
  return NULL;
}

int main(void) {
  pthread_t sorter;
  int numbers[COUNT];
  if (pipe(ends) || pthread_barrier_init(&round_end, NULL, 2)) return 1;
  pthread_create(&sorter, NULL, sort_numbers, NULL);
  for (int round = 0; round < 20; round++) {
    for (int i = 0; i < COUNT; i++) numbers[i] = (rand() + medians) % 1000;
    if (write(ends[1], numbers, sizeof numbers) < 0) return 1;
    pthread_barrier_wait(&round_end);
  }
  close(ends[1]);
  return pthread_join(sorter, NULL);
}
