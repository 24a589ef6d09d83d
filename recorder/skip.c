/* Until the recording is near, the added code only counts instructions, and calls nothing. */
#include "recorder.h"

#include "pub_tool_guest.h"

static IRExpr *assign(IRSB *out, IRType type, IRExpr *value) {
  IRTemp temporary = newIRTemp(out->tyenv, type);
  addStmtToIRSB(out, IRStmt_WrTmp(temporary, value));
  return IRExpr_RdTmp(temporary);
}

static void set_count(IRSB *out, IRExpr *before, ULong more) {
  IRExpr *sum = assign(out, Ity_I64, IRExpr_Binop(Iop_Add64, before, mkIRExpr_HWord(more)));
  addStmtToIRSB(out, IRStmt_Store(Iend_LE, mkIRExpr_HWord((HWord)&instructions), sum));
}

/* Has valgrind drop every translation and come back to `start`, which is then translated for recording. */
static void add_handover(IRSB *out, IRExpr *guard, Addr start, const VexGuestLayout *layout) {
  CALL(out, start_recording, mkIRExprVec_0(), guard);
  addStmtToIRSB(out, IRStmt_Put(offsetof(VexGuestArchState, guest_CMSTART), mkIRExpr_HWord(1)));
  addStmtToIRSB(out, IRStmt_Put(offsetof(VexGuestArchState, guest_CMLEN), mkIRExpr_HWord(1ULL << 62)));
  addStmtToIRSB(out, IRStmt_Exit(guard, Ijk_InvalICache, IRConst_U64(start), layout->offset_IP));
}

void instrument_skip(IRSB *out, const IRSB *in, Int first, Addr start, const VexGuestLayout *layout) {
  Long length = 0;
  for (Int index = first; index < in->stmts_used; index++) length += in->stmts[index]->tag == Ist_IMark;
  IRExpr *before = assign(out, Ity_I64, IRExpr_Load(Iend_LE, Ity_I64, mkIRExpr_HWord((HWord)&instructions)));
  IRExpr *latest_start = mkIRExpr_HWord(options.skip - length);
  add_handover(out, assign(out, Ity_I1, IRExpr_Binop(Iop_CmpLT64S, latest_start, before)), start, layout);

  ULong begun = 0;
  for (Int index = first; index < in->stmts_used; index++) {
    IRStmt *statement = in->stmts[index];
    if (statement->tag == Ist_IMark) begun++;
    if (statement->tag == Ist_Exit) set_count(out, before, begun);
    addStmtToIRSB(out, statement);
  }
  set_count(out, before, begun);
}
