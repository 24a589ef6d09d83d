import type { StallStream } from "../../src/common/model.js";

const longestStall = 16;

/** One stream of stalls, drawn as docs/timing.md says, so that the test benches draw the same. */
class SeededStream implements StallStream {
  private state: number;
  private readonly threshold: number;

  constructor(probability: number, seed: number, stream: number) {
    this.threshold = Math.round(probability * 65536);
    this.state = Math.imul((seed << 2) + stream + 1, 0x9e3779b1) | 1;
  }

  draw(): number {
    let stall = 0;
    while (stall < longestStall && this.step() >>> 16 < this.threshold) stall++;
    return stall;
  }

  private step(): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return this.state;
  }
}

/** The streams that the test bench draws from itself. Bus adapters have the others. */
export const Stream = { Request: 0, Response: 1, MemoryRequest: 2, MemoryResponse: 3 } as const;
const streams = 8;

export function seededStalls(probability: number, seed: number): StallStream[] {
  return Array.from({ length: streams }, (_, stream) => new SeededStream(probability, seed, stream));
}
