/* Adds a call for each instruction and each use of memory. It sees only VEX's IR, so it suits any processor. */
#include "recorder.h"

#include "pub_tool_machine.h"

/* What a statement does to memory. The guard, if there is one, says at run time whether it does. */
typedef struct {
  Bool reads, writes;
  IRExpr *address;
  Int size;
  IRExpr *guard;
} Use;

void add_call(IRSB *out, const HChar *name, void *helper, IRExpr **arguments, IRExpr *guard) {
  IRDirty *call = unsafeIRDirty_0_N(0, name, VG_(fnptr_to_fnentry)(helper), arguments);
  if (guard) call->guard = guard;
  addStmtToIRSB(out, IRStmt_Dirty(call));
}

static Int size_of(const IRSB *in, const IRExpr *value) {
  return sizeofIRType(typeOfIRExpr(in->tyenv, value));
}

static Use use_by_helper(const IRDirty *call) {
  Bool modifies = call->mFx == Ifx_Modify;
  /* Lackey counts every part of a saved register file, and a plain trace is the same as lackey's. */
  IRExpr *guard = options.values ? call->guard : NULL;
  return (Use){modifies || call->mFx == Ifx_Read, modifies || call->mFx == Ifx_Write, call->mAddr, call->mSize,
               guard};
}

static Use use_by(const IRSB *in, const IRStmt *statement) {
  switch (statement->tag) {
  case Ist_WrTmp: {
    const IRExpr *value = statement->Ist.WrTmp.data;
    if (value->tag != Iex_Load) return (Use){0};
    return (Use){True, False, value->Iex.Load.addr, sizeofIRType(value->Iex.Load.ty)};
  }
  case Ist_Store:
    return (Use){False, True, statement->Ist.Store.addr, size_of(in, statement->Ist.Store.data)};
  case Ist_LoadG: {
    const IRLoadG *load = statement->Ist.LoadG.details;
    IRType widened, loaded;
    typeOfIRLoadGOp(load->cvt, &widened, &loaded);
    return (Use){True, False, load->addr, sizeofIRType(loaded), load->guard};
  }
  case Ist_StoreG: {
    const IRStoreG *store = statement->Ist.StoreG.details;
    return (Use){False, True, store->addr, size_of(in, store->data), store->guard};
  }
  case Ist_CAS: {
    const IRCAS *swap = statement->Ist.CAS.details;
    return (Use){True, True, swap->addr, size_of(in, swap->dataLo) * (swap->dataHi ? 2 : 1)};
  }
  case Ist_LLSC: {
    const IRExpr *stored = statement->Ist.LLSC.storedata;
    if (stored) return (Use){False, True, statement->Ist.LLSC.addr, size_of(in, stored)};
    IRType loaded = typeOfIRTemp(in->tyenv, statement->Ist.LLSC.result);
    return (Use){True, False, statement->Ist.LLSC.addr, sizeofIRType(loaded)};
  }
  case Ist_Dirty:
    return use_by_helper(statement->Ist.Dirty.details);
  default:
    return (Use){0};
  }
}

/* Values are read from memory, before a load and after a store, so one call serves every width and kind. */
static void add_with_use(IRSB *out, const IRSB *in, IRStmt *statement) {
  Use use = use_by(in, statement);
  Bool has_displacement = options.displacements && (use.reads || use.writes);
  IRExpr *displacement = mkIRExpr_HWord(has_displacement ? displacement_of(in, use.address) : 0);
  IRExpr *size = mkIRExpr_HWord(use.size);
  if (use.reads) CALL(out, on_load, mkIRExprVec_3(use.address, size, displacement), use.guard);
  else if (use.writes && options.values) CALL(out, before_store, mkIRExprVec_2(use.address, size), use.guard);
  addStmtToIRSB(out, statement);
  if (use.writes) CALL(out, on_store, mkIRExprVec_3(use.address, size, displacement), use.guard);
}

void instrument_references(IRSB *out, const IRSB *in, Int first) {
  const IRStmt *mark = NULL;
  for (Int index = first; index < in->stmts_used; index++) {
    IRStmt *statement = in->stmts[index];
    if (statement->tag == Ist_Exit && options.branches) instrument_branch(out, in, mark, statement);
    add_with_use(out, in, statement);
    if (statement->tag != Ist_IMark) continue;
    mark = statement;
    /* An instruction that valgrind cannot decode has no length. */
    if (mark->Ist.IMark.len == 0) continue;
    IRExpr *address = mkIRExpr_HWord(mark->Ist.IMark.addr);
    CALL(out, on_fetch, mkIRExprVec_2(address, mkIRExpr_HWord(mark->Ist.IMark.len)), NULL);
  }
  if (mark && options.branches) instrument_branch(out, in, mark, NULL);
}
