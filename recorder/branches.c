/* Finds the branch in a block of one instruction, by the places to which the block can go. */
#include "recorder.h"

static Bool is_jump(IRJumpKind kind) {
  return kind == Ijk_Boring || kind == Ijk_Call || kind == Ijk_Ret;
}

/* Going to itself is how an instruction repeats, as a string move or an atomic operation does. */
static Bool is_elsewhere(const IRStmt *mark, const IRConst *place) {
  Addr own = mark->Ist.IMark.addr;
  return place->Ico.U64 != own && place->Ico.U64 != own + mark->Ist.IMark.len;
}

/* NULL if the instruction is no branch. Either way out may be the taken one, since VEX inverts conditions. */
static IRExpr *target_of(const IRSB *in, const IRStmt *mark) {
  for (Int index = 0; index < in->stmts_used; index++) {
    const IRStmt *statement = in->stmts[index];
    if (statement->tag != Ist_Exit || !is_jump(statement->Ist.Exit.jk)) continue;
    if (is_elsewhere(mark, statement->Ist.Exit.dst)) return IRExpr_Const(statement->Ist.Exit.dst);
  }
  if (!is_jump(in->jumpkind)) return NULL;
  Bool is_plain = in->jumpkind == Ijk_Boring && in->next->tag == Iex_Const;
  return is_plain && !is_elsewhere(mark, in->next->Iex.Const.con) ? NULL : in->next;
}

/* Adds the call for one way out of the block: `exit`, or without that the block's end. */
void instrument_branch(IRSB *out, const IRSB *in, const IRStmt *mark, const IRStmt *exit) {
  IRExpr *target = target_of(in, mark);
  if (!target || !is_jump(exit ? exit->Ist.Exit.jk : in->jumpkind)) return;
  Bool taken = eqIRAtom(target, exit ? IRExpr_Const(exit->Ist.Exit.dst) : in->next);
  CALL(out, on_branch, mkIRExprVec_2(target, mkIRExpr_HWord(taken)), exit ? exit->Ist.Exit.guard : NULL);
}
