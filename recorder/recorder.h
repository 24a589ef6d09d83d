/* What the files of the recorder share. docs/recording.md describes the whole. */
#ifndef RECORDER_H
#define RECORDER_H

#include "pub_tool_basics.h"
#include "pub_tool_libcassert.h"
#include "pub_tool_libcbase.h"
#include "pub_tool_libcprint.h"
#include "pub_tool_mallocfree.h"
#include "pub_tool_tooliface.h"

/* The kinds of record, as the binary trace format numbers them. */
typedef enum { READ = 0, WRITE = 1, FETCH = 2, BRANCH = 10, MEMORY = 11 } Kind;

typedef struct {
  Kind kind;
  Addr address;
  UInt size;
  UInt gap;
  Addr pc;
  /* In the format's code, where 0 is none. */
  UInt displacement;
  const UChar *data;
} Record;

typedef struct {
  const HChar *out;
  Long skip;
  Long limit;
  Bool values, branches, displacements, cores;
} Options;

extern Options options;

/* A call from the program's code takes in all that it calls, but for what is rare. */
#define HOT __attribute__((flatten))
#define RARE __attribute__((noinline))

/* The bytes of a `mem` record. No cache has a longer line, so a line is known whole before it is used. */
#define BLOCK_BYTES 512

/* How many of `size` bytes lie in the same aligned unit as the first. */
static inline SizeT bytes_in_unit(Addr address, SizeT size, SizeT unit) {
  SizeT room = unit - (address & (unit - 1));
  return size < room ? size : room;
}

/* Valgrind's own memcpy and memcmp are calls, which cost more than the few bytes of a reference. */
static inline void copy_bytes(UChar *to, const UChar *from, SizeT size) {
  SizeT at = 0;
  for (; at + 8 <= size; at += 8) __builtin_memcpy(to + at, from + at, 8);
  for (; at < size; at++) to[at] = from[at];
}

static inline Bool same_bytes(const UChar *one, const UChar *other, SizeT size) {
  SizeT at = 0;
  while (at + 8 <= size && __builtin_memcmp(one + at, other + at, 8) == 0) at += 8;
  while (at < size && one[at] == other[at]) at++;
  return at == size;
}

/* instrument.c, branches.c, displacement.c and skip.c add to the program's code. */
void add_call(IRSB *out, const HChar *name, void *helper, IRExpr **arguments, IRExpr *guard);
#define CALL(out, helper, arguments, guard) add_call(out, #helper, helper, arguments, guard)
void instrument_references(IRSB *out, const IRSB *in, Int first);
void instrument_branch(IRSB *out, const IRSB *in, const IRStmt *mark, const IRStmt *exit);
UInt displacement_of(const IRSB *in, const IRExpr *address);
void instrument_skip(IRSB *out, const IRSB *in, Int first, Addr start, const VexGuestLayout *layout);
void start_recording(void);

/* references.c is called by the added code. */
extern ULong instructions;
extern Bool is_skipping;
void run_as(ThreadId thread);
void on_fetch(Addr address, UWord size);
void on_branch(Addr target, UWord taken);
void on_load(Addr address, UWord size, UWord displacement);
void before_store(Addr address, UWord size);
void on_store(Addr address, UWord size, UWord displacement);
void on_kernel_write(Addr address, SizeT size);
void tell_memory(Addr address, SizeT size);

/* shadow.c keeps memory as the trace has it. */
enum { COPIED = 1, TOLD = 2, STALE = 4 };
typedef struct {
  UChar *flags;
  /* The copy of the byte that was asked for. The rest of its block lies around it. */
  UChar *bytes;
} Shadow;
Shadow shadow_of(Addr address);
void mark_stale(Addr address, SizeT size);

/* filter.c is the first-level caches. */
extern Bool is_filtering;
Bool add_cache(const HChar *geometry);
void filter_reference(Kind kind, Addr address, SizeT size, Addr pc);

/* output.c writes the binary format. */
void open_output(const HChar *path);
void write_record(const Record *record);
void flush_output(void);
void switch_core(UInt core);

#endif
