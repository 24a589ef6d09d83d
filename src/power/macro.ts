export interface Shape {
  rows: number;
  bits: number;
}

export interface SramCost {
  readPj: number;
  writePj: number;
  leakageMw: number;
}

export type Macro = Shape & SramCost;

/** A macro as a file gives it. */
export interface TableEntry {
  path: string;
  line: number;
  /** "32nm-hp", or "" where the file names none. */
  technology: string;
  macro: Macro;
}
