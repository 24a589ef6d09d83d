/** What a RISC-V instruction's encoding says about its references, where Spike's log is silent. */

const [LOAD, LOAD_FP, STORE, STORE_FP, ATOMIC, SYSTEM] = [0x03, 0x07, 0x23, 0x27, 0x2f, 0x73];
const STORE_CONDITIONAL = 3;
/** By the width field. From 1 to 4 it is a floating-point number's, and otherwise a vector element's. */
const FP_BYTES = [1, 2, 4, 8, 16, 2, 4, 8];

/** What the log does say of an instruction. */
export interface LoadContext {
  registerBytes: number;
  writesFloat: boolean;
  /** Of the vector unit's elements. */
  elementBytes?: number;
}

export function instructionBytes(bits: number): number {
  if ((bits & 0x03) !== 0x03) return 2;
  if ((bits & 0x1f) !== 0x1f) return 4;
  return bits & 0x20 ? 8 : 6;
}

function widthOf(bits: number): number {
  return (bits >>> 12) & 7;
}

function isVector(bits: number): boolean {
  return (bits & 0x5f) === LOAD_FP && (widthOf(bits) === 0 || widthOf(bits) > 4);
}

/** A vector's elements may all be masked, and a conditional store may fail. */
export function alwaysTouchesMemory(bits: number): boolean {
  if (instructionBytes(bits) === 2) {
    const [quadrant, kind] = [bits & 3, (bits >>> 13) & 7];
    // In the last quadrant, 4 is arithmetic, and 5 is shared with moves and jumps.
    return kind !== 0 && (quadrant === 0 || (quadrant === 2 && kind !== 4 && kind !== 5));
  }
  const opcode = bits & 0x7f;
  if (opcode === ATOMIC) return bits >>> 27 !== STORE_CONDITIONAL;
  return [LOAD, LOAD_FP, STORE, STORE_FP].includes(opcode) && !isVector(bits);
}

export function loadBytes(bits: number, { registerBytes, writesFloat, elementBytes }: LoadContext): number {
  if (instructionBytes(bits) === 2) {
    const kind = (bits >>> 13) & 7;
    if (kind === 1) return 8; // c.fld
    if (kind === 2) return 4; // c.lw
    if (kind === 3 && (bits & 1) === 0) return writesFloat ? 4 : 8; // c.flw, c.ld
    if (kind === 4) return bits & 0x400 ? 2 : 1; // c.lh, c.lbu
    return registerBytes; // cm.pop, c.sspopchk
  }
  const width = widthOf(bits);
  const opcode = bits & 0x7f;
  // The width of an indexed load is that of its indices.
  const isIndexed = isVector(bits) && ((bits >>> 26) & 1) === 1;
  if (opcode === LOAD_FP) return (isIndexed && elementBytes) || FP_BYTES[width];
  if (opcode === ATOMIC) return 1 << width;
  if (opcode === SYSTEM) return Math.min(1 << ((bits >>> 26) & 3), registerBytes); // hypervisor, shadow stack
  return 1 << (width & 3);
}
