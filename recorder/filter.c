/* Plain first-level caches: LRU, write-back and write-allocate. A test holds them to `trace filter`. */
#include "recorder.h"

#define DIRTY (1ULL << 63)
#define EMPTY (DIRTY - 1)
#define LARGEST_GAP 0xffffffffULL

typedef struct {
  UWord set_mask, ways, line_bytes, line_shift;
  /* Each set's line numbers with their DIRTY bits, the most recently used first. */
  ULong *lines;
} Cache;

Bool is_filtering;
static Cache data_cache, own_fetch_cache;
static Cache *fetch_cache = &data_cache;
static ULong instructions_when_sent;

/* Takes "SETS,WAYS,BYTES". The first cache is for everything, until a second takes the fetches. */
Bool add_cache(const HChar *geometry) {
  HChar *rest;
  Long sets = VG_(strtoll10)(geometry, &rest);
  Long ways = *rest == ',' ? VG_(strtoll10)(rest + 1, &rest) : 0;
  Long line_bytes = *rest == ',' ? VG_(strtoll10)(rest + 1, &rest) : 0;
  Int line_shift = VG_(log2)(line_bytes);
  if (VG_(log2)(sets) < 0 || ways < 1 || line_shift < 0 || line_bytes > BLOCK_BYTES) return False;
  ULong *lines = VG_(malloc)("lines", sets * ways * sizeof(ULong));
  for (Long index = 0; index < sets * ways; index++) lines[index] = EMPTY;
  if (is_filtering) fetch_cache = &own_fetch_cache;
  *fetch_cache = (Cache){sets - 1, ways, line_bytes, line_shift, lines};
  is_filtering = True;
  return True;
}

/* A cycle for each instruction since the record before, or since the skipped ones. */
static UInt take_gap(void) {
  ULong gap = instructions - (instructions_when_sent > options.skip ? instructions_when_sent : options.skip);
  if (gap > LARGEST_GAP) {
    VG_(umsg)("cachesmith: %llu instructions ran without a miss, which is more than a gap can hold.\n", gap);
    VG_(exit)(1);
  }
  instructions_when_sent = instructions;
  return gap;
}

static RARE void miss(const Cache *cache, ULong victim, ULong line, Kind kind, Addr pc) {
  if (instructions <= options.skip) return;
  UInt size = cache->line_bytes;
  if (victim & DIRTY) {
    Addr address = (victim & ~DIRTY) << cache->line_shift;
    tell_memory(address, size);
    const UChar *data = options.values ? shadow_of(address).bytes : NULL;
    write_record(&(Record){WRITE, address, size, take_gap(), .data = data});
  }
  write_record(&(Record){kind == FETCH ? FETCH : READ, line << cache->line_shift, size, take_gap(), pc});
}

void filter_reference(Kind kind, Addr address, SizeT size, Addr pc) {
  const Cache *cache = kind == FETCH ? fetch_cache : &data_cache;
  ULong last = (address + size - 1) >> cache->line_shift;
  for (ULong line = address >> cache->line_shift; line <= last; line++) {
    ULong *set = &cache->lines[(line & cache->set_mask) * cache->ways];
    UWord way = 0;
    while ((set[way] & ~DIRTY) != line && way < cache->ways - 1) way++;
    ULong entry = set[way];
    if ((entry & ~DIRTY) != line) {
      miss(cache, entry, line, kind, pc);
      entry = line;
    }
    for (; way > 0; way--) set[way] = set[way - 1];
    set[0] = kind == WRITE ? entry | DIRTY : entry;
  }
}
