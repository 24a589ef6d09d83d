/* A valgrind tool that writes a program's references in cachesmith's binary trace format. */
#include "recorder.h"

#include "pub_tool_options.h"
#include "pub_tool_vkiscnums.h"

/* The translator's settings in force. Valgrind copies its own into these only once, at the start. */
extern VexControl vex_control;

Options options = {.limit = -1};

static Bool take_option(const HChar *word) {
  const HChar *geometry;
  if (VG_STR_CLO(word, "--cache", geometry)) return add_cache(geometry);
  return VG_STR_CLO(word, "--out", options.out) || VG_INT_CLO(word, "--skip", options.skip) ||
         VG_INT_CLO(word, "--limit", options.limit) ||
         VG_BOOL_CLO(word, "--values", options.values) || VG_BOOL_CLO(word, "--branches", options.branches) ||
         VG_BOOL_CLO(word, "--displacements", options.displacements) ||
         VG_BOOL_CLO(word, "--cores", options.cores);
}

static void print_usage(void) {
  VG_(printf)("    --out=PIPE                write the trace to this named pipe\n"
              "    --skip=N                  leave out the first N instructions\n"
              "    --limit=N                 end the program after N records\n"
              "    --cache=SETS,WAYS,BYTES   filter through this cache; a second one takes the fetches\n"
              "    --values=yes  --branches=yes  --displacements=yes  --cores=yes\n");
}

/* Across instructions the translator merges branches and folds constants, which hides both. */
static Bool needs_lone_instructions(void) {
  return options.branches || options.displacements;
}

void start_recording(void) {
  is_skipping = False;
  if (needs_lone_instructions()) VG_(clo_vex_control).guest_max_insns = vex_control.guest_max_insns = 1;
}

/* The last such line of the log tells the reader that the tool started, and how far the program ran. */
static void log_instructions(void) {
  VG_(umsg)("instructions run: %llu\n", instructions);
}

static void start(void) {
  open_output(options.out);
  log_instructions();
  if (needs_lone_instructions()) {
    VG_(clo_vex_control).guest_chase = False;
    VG_(clo_vex_control).iropt_unroll_thresh = 0;
  }
  /* Skipped instructions warm the caches, so with those every reference is needed. */
  if (options.skip == 0 || is_filtering) start_recording();
}

static IRSB *instrument(VgCallbackClosure *closure, IRSB *in, const VexGuestLayout *layout,
                        const VexGuestExtents *extents, const VexArchInfo *host, IRType guest_word,
                        IRType host_word) {
  IRSB *out = deepCopyIRSBExceptStmts(in);
  Int first = 0;
  /* What stands before the first instruction is valgrind's own. */
  while (first < in->stmts_used && in->stmts[first]->tag != Ist_IMark) addStmtToIRSB(out, in->stmts[first++]);
  if (is_skipping) instrument_skip(out, in, first, closure->nraddr, layout);
  else instrument_references(out, in, first);
  return out;
}

/* The call may block for ever or replace the program, so the reader gets all that there is first. */
static void before_system_call(ThreadId thread, UInt number, UWord *arguments, UInt count) {
  flush_output();
  if (number == __NR_execve) log_instructions();
}

static void after_system_call(ThreadId thread, UInt number, UWord *arguments, UInt count, SysRes result) {
  if (number == __NR_madvise && !sr_isError(result)) mark_stale(arguments[0], arguments[1]);
}

static void after_kernel_write(CorePart part, ThreadId thread, Addr address, SizeT size) {
  run_as(thread);
  on_kernel_write(address, size);
}

static void after_mmap(Addr address, SizeT size, Bool reads, Bool writes, Bool runs, ULong debug_info) {
  mark_stale(address, size);
}

static void after_brk(Addr address, SizeT size, ThreadId thread) {
  mark_stale(address, size);
}

static void after_mremap(Addr from, Addr to, SizeT size) {
  mark_stale(to, size);
}

static void before_running(ThreadId thread, ULong blocks_run) {
  run_as(thread);
}

static void finish(Int status) {
  flush_output();
  log_instructions();
}

static void introduce(void) {
  VG_(details_name)("cachesmith");
  VG_(details_version)(NULL);
  VG_(details_description)("a recorder of memory references");
  VG_(details_copyright_author)("Part of cachesmith.");
  VG_(details_bug_reports_to)("cachesmith");
  VG_(details_avg_translation_sizeB)(400);
  VG_(basic_tool_funcs)(start, instrument, finish);
  VG_(needs_command_line_options)(take_option, print_usage, print_usage);
  VG_(needs_syscall_wrapper)(before_system_call, after_system_call);
  VG_(track_post_mem_write)(after_kernel_write);
  VG_(track_new_mem_mmap)(after_mmap);
  VG_(track_new_mem_brk)(after_brk);
  VG_(track_copy_mem_remap)(after_mremap);
  VG_(track_start_client_code)(before_running);
}

VG_DETERMINE_INTERFACE_VERSION(introduce)
