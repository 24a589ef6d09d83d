/* A sparse copy of the program's memory, with flags for each block. It grows with the footprint alone. */
#include "recorder.h"

#include "pub_tool_hashtable.h"

#define CHUNK_BYTES 16384
#define RECENT_CHUNKS 4096

/* It starts as a node of valgrind's hash table does. */
typedef struct Chunk {
  struct Chunk *next;
  UWord number;
  UChar flags[CHUNK_BYTES / BLOCK_BYTES];
  UChar bytes[CHUNK_BYTES];
} Chunk;

static VgHashTable *chunks;
static Chunk *recent[RECENT_CHUNKS];

static RARE Chunk *find_chunk(UWord number) {
  if (!chunks) chunks = VG_(HT_construct)("chunks");
  Chunk *chunk = VG_(HT_lookup)(chunks, number);
  if (chunk) return chunk;
  chunk = VG_(calloc)("chunk", 1, sizeof(Chunk));
  chunk->number = number;
  VG_(HT_add_node)(chunks, chunk);
  return chunk;
}

Shadow shadow_of(Addr address) {
  UWord number = address / CHUNK_BYTES, offset = address % CHUNK_BYTES;
  Chunk **slot = &recent[number % RECENT_CHUNKS];
  if (!*slot || (*slot)->number != number) *slot = find_chunk(number);
  return (Shadow){&(*slot)->flags[offset / BLOCK_BYTES], &(*slot)->bytes[offset]};
}

static void mark_in_chunk(Chunk *chunk, Addr address, SizeT size) {
  for (UInt block = 0; chunk && block < CHUNK_BYTES / BLOCK_BYTES; block++) {
    Addr start = chunk->number * CHUNK_BYTES + block * BLOCK_BYTES;
    if (start + BLOCK_BYTES > address && start < address + size) chunk->flags[block] |= STALE;
  }
}

/* These bytes were mapped anew, so each block is compared with memory when it is next used. */
void mark_stale(Addr address, SizeT size) {
  if (!chunks) return;
  /* A program may reserve far more than it ever touches. */
  if (size / CHUNK_BYTES > VG_(HT_count_nodes)(chunks)) {
    VG_(HT_ResetIter)(chunks);
    for (Chunk *chunk; (chunk = VG_(HT_Next)(chunks));) mark_in_chunk(chunk, address, size);
    return;
  }
  for (UWord number = address / CHUNK_BYTES; number * CHUNK_BYTES < address + size; number++)
    mark_in_chunk(VG_(HT_lookup)(chunks, number), address, size);
}
