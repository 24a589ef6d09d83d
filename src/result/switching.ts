export interface BitActivity {
  /** What follows the net's name: `[3]`, `[12][3]` in an array, or nothing for a scalar. */
  select: string;
  toggles: number;
  /** Half cycles spent at 1. */
  high: number;
}

export interface NetActivity {
  /** The instances and generate blocks from the top module down to it. */
  scope: string[];
  name: string;
  bits: BitActivity[];
  /** Of a register: the bits that the window's writes changed. They show a cycle later, as toggles. */
  flips?: number;
}

/** What the nets of a design did in the counted window. */
export interface Switching {
  halfCycles: number;
  nets: NetActivity[];
}

export function togglesOf({ bits }: NetActivity): number {
  return bits.reduce((sum, { toggles }) => sum + toggles, 0);
}
