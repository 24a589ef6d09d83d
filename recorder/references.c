/*
 * Turns what the program does into records. With values, each load is held against the shadow, which is memory
 * as the trace has it. A difference becomes a write first, so whatever caused it, the trace stays true.
 */
#include "recorder.h"

#include "pub_tool_aspacemgr.h"
#include "pub_tool_threadstate.h"
#include "pub_tool_vki.h"

/* What the program did not write itself is written in pieces of at most this. */
#define PIECE_BYTES 64

ULong instructions;
Bool is_skipping = True;
static Addr pc;

void run_as(ThreadId thread) {
  static Addr *pcs;
  static ThreadId running;
  if (thread == running) return;
  if (!pcs) pcs = VG_(calloc)("pcs", VG_N_THREADS, sizeof(Addr));
  pcs[running] = pc;
  running = thread;
  pc = pcs[thread];
  switch_core(options.cores ? thread - 1 : 0);
}

/* Sends a `mem` record for each block of these bytes that has had none. */
void tell_memory(Addr address, SizeT size) {
  if (!options.values || instructions <= options.skip) return;
  for (Addr block = address & -BLOCK_BYTES; block < address + size; block += BLOCK_BYTES) {
    Shadow shadow = shadow_of(block);
    if (*shadow.flags & TOLD) continue;
    *shadow.flags |= TOLD;
    write_record(&(Record){MEMORY, block, BLOCK_BYTES, .pc = pc, .data = shadow.bytes});
  }
}

static inline void copy_to_shadow(Addr address, SizeT size) {
  for (SizeT piece; size > 0; address += piece, size -= piece) {
    piece = bytes_in_unit(address, size, BLOCK_BYTES);
    copy_bytes(shadow_of(address).bytes, (const UChar *)address, piece);
  }
}

/* A read's value, like a write's, is what memory now holds. */
static inline void refer(Kind kind, Addr address, SizeT size, UInt displacement) {
  Addr own_pc = kind == FETCH ? 0 : pc;
  Bool has_data = options.values && kind != FETCH;
  if (options.values) tell_memory(address, size);
  if (options.values && kind == WRITE) copy_to_shadow(address, size);
  if (is_filtering) filter_reference(kind, address, size, own_pc);
  else if (instructions > options.skip)
    write_record(&(Record){kind, address, size, 0, own_pc, displacement, has_data ? (UChar *)address : NULL});
}

/* Gives the shadow of an address, which on a block's first use is a copy of memory. */
static inline Shadow copied_shadow_of(Addr address) {
  Shadow shadow = shadow_of(address);
  if (*shadow.flags & COPIED) return shadow;
  SizeT offset = address % BLOCK_BYTES;
  copy_bytes(shadow.bytes - offset, (const UChar *)(address - offset), BLOCK_BYTES);
  *shadow.flags = COPIED;
  return shadow;
}

/* Records writes for all in a block that has changed behind the program's back. */
static RARE void catch_up(Addr block) {
  Shadow shadow = shadow_of(block);
  const UChar *memory = (const UChar *)block;
  *shadow.flags &= ~STALE;
  for (SizeT piece = 0; piece < BLOCK_BYTES; piece += PIECE_BYTES) {
    SizeT first = piece, end = piece + PIECE_BYTES;
    while (first < end && memory[first] == shadow.bytes[first]) first++;
    while (first < end && memory[end - 1] == shadow.bytes[end - 1]) end--;
    if (first < end) refer(WRITE, block + first, end - first, 0);
  }
}

/* Readies the shadow for a reference. If the reference is about to fault, this faults first, at its address. */
static inline void prepare(Addr address, SizeT size, Bool is_load) {
  for (SizeT piece; size > 0; address += piece, size -= piece) {
    piece = bytes_in_unit(address, size, BLOCK_BYTES);
    (void)*(volatile const UChar *)address;
    Shadow shadow = copied_shadow_of(address);
    if ((*shadow.flags & STALE) || (is_load && !same_bytes(shadow.bytes, (const UChar *)address, piece)))
      catch_up(address & -BLOCK_BYTES);
  }
}

HOT void on_fetch(Addr address, UWord size) {
  if (options.values) prepare(address, size, False);
  instructions++;
  pc = address;
  refer(FETCH, address, size, 0);
}

HOT void on_branch(Addr target, UWord taken) {
  if (instructions > options.skip) write_record(&(Record){BRANCH, target, taken, .pc = pc});
}

HOT void on_load(Addr address, UWord size, UWord displacement) {
  if (options.values) prepare(address, size, True);
  refer(READ, address, size, displacement);
}

HOT void before_store(Addr address, UWord size) {
  prepare(address, size, False);
}

HOT void on_store(Addr address, UWord size, UWord displacement) {
  refer(WRITE, address, size, displacement);
}

/* What a system call or the delivery of a signal has written. */
void on_kernel_write(Addr address, SizeT size) {
  if (!options.values || is_skipping || instructions == 0) return;
  if (!VG_(am_is_valid_for_client)(address, size, VKI_PROT_READ)) return;
  for (SizeT piece; size > 0; address += piece, size -= piece) {
    piece = bytes_in_unit(address, size, PIECE_BYTES);
    copied_shadow_of(address);
    refer(WRITE, address, piece, 0);
  }
}
