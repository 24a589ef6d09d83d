// An entry or a slot is named by how far it lies from the first, in bytes.
import { get } from "../variables.js";
import { entriesStart, entryBits, Field, Variable } from "./layout.js";

export const entryShift = entryBits + 2;
/** How far an entry's slot for writes lies from its start, where that for reads is. */
export const writeSlot = 4 * Field.WriteLow;

/** Leaves of a record's `slotAt` the slot itself. */
export function slotMask(): i32 {
  return (get(Variable.RowMask) << entryShift) | writeSlot;
}

export function fieldOf(entry: i32, field: Field): i32 {
  return load<i32>(entry + 4 * field, entriesStart);
}

export function setField(entry: i32, field: Field, value: i32): void {
  store<i32>(entry + 4 * field, value, entriesStart);
}

export function lineIn(slot: i32): u64 {
  return load<u64>(slot, entriesStart);
}

export function setLine(slot: i32, line: u64): void {
  store<u64>(slot, line, entriesStart);
}

/** One addition counts both the access and its bytes. */
export function countIn(slot: i32, bytes: u32): void {
  store<u64>(slot, load<u64>(slot, entriesStart + 8) + (u64(bytes) << 32) + 1, entriesStart + 8);
}
