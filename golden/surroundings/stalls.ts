const longestStall = 16;

/** One stream of stalls, drawn as docs/timing.md says, so that the test benches draw the same. */
export class StallStream {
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

export interface Stalls {
  readonly request: StallStream;
  readonly response: StallStream;
  readonly memoryRequest: StallStream;
  readonly memoryResponse: StallStream;
  readonly writeAddress: StallStream;
  readonly writeBeat: StallStream;
  readonly writeResponse: StallStream;
  readonly requestData: StallStream;
}

export function seededStalls(probability: number, seed: number): Stalls {
  return {
    request: new StallStream(probability, seed, 0),
    response: new StallStream(probability, seed, 1),
    memoryRequest: new StallStream(probability, seed, 2),
    memoryResponse: new StallStream(probability, seed, 3),
    writeAddress: new StallStream(probability, seed, 4),
    writeBeat: new StallStream(probability, seed, 5),
    writeResponse: new StallStream(probability, seed, 6),
    requestData: new StallStream(probability, seed, 7),
  };
}
