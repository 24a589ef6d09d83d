/* Finds the constant in an address, in a block of one instruction. */
#include "recorder.h"

#define LARGEST_DISPLACEMENT 0x7fffffffLL

/* Follows a temporary to what was assigned to it. NULL if it came from a helper or an atomic operation. */
static const IRExpr *definition_of(const IRSB *in, const IRExpr *value) {
  if (value->tag != Iex_RdTmp) return value;
  for (Int index = 0; index < in->stmts_used; index++) {
    const IRStmt *statement = in->stmts[index];
    if (statement->tag == Ist_WrTmp && statement->Ist.WrTmp.tmp == value->Iex.RdTmp.tmp)
      return definition_of(in, statement->Ist.WrTmp.data);
  }
  return NULL;
}

/* The sum of the constants among the terms of a sum. */
static ULong constant_in(const IRSB *in, const IRExpr *atom) {
  const IRExpr *value = definition_of(in, atom);
  if (value && value->tag == Iex_Const) return value->Iex.Const.con->Ico.U64;
  if (!value || value->tag != Iex_Binop) return 0;
  IROp operation = value->Iex.Binop.op;
  if (operation != Iop_Add64 && operation != Iop_Sub64) return 0;
  ULong left = constant_in(in, value->Iex.Binop.arg1);
  ULong right = constant_in(in, value->Iex.Binop.arg2);
  return operation == Iop_Add64 ? left + right : left - right;
}

/* In the format's code. An address that is all constant has no base register, and so no displacement. */
UInt displacement_of(const IRSB *in, const IRExpr *address) {
  const IRExpr *value = definition_of(in, address);
  if (value && value->tag == Iex_Const) return 0;
  Long constant = constant_in(in, address);
  if (constant < -LARGEST_DISPLACEMENT || constant > LARGEST_DISPLACEMENT) return 0;
  return constant < 0 ? -2 * constant : 2 * constant + 1;
}
