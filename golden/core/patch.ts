import { countOnes } from "./bits.js";

/** Some of the bytes of a line: those from `first` up to `end` whose strobe is 1. */
export class Patch {
  first = 0;
  end = 0;
  /** How many bytes that is. */
  count = 0;
  readonly strobes: Uint8Array;
  readonly bytes: Uint8Array;

  constructor(lineBytes: number) {
    this.strobes = new Uint8Array(lineBytes);
    this.bytes = new Uint8Array(lineBytes);
  }

  applyTo(line: Uint8Array): void {
    for (let byte = this.first; byte < this.end; byte++) {
      if (this.strobes[byte] === 1) line[byte] = this.bytes[byte];
    }
  }

  /** Adds the bytes of a later patch, which win over those already here. */
  absorb(later: Patch): void {
    const { strobes, bytes } = this;
    for (let byte = later.first; byte < later.end; byte++) {
      if (later.strobes[byte] === 0) continue;
      this.count += 1 - strobes[byte];
      strobes[byte] = 1;
      bytes[byte] = later.bytes[byte];
    }
    this.first = 0;
    this.end = strobes.length;
  }

  /** How many bits of the bytes and strobes would change in absorbing a later patch. */
  flipsToAbsorb(later: Patch): number {
    let flips = 0;
    for (let byte = later.first; byte < later.end; byte++) {
      if (later.strobes[byte] === 0) continue;
      flips += 1 - this.strobes[byte] + countOnes(this.bytes[byte] ^ later.bytes[byte]);
    }
    return flips;
  }

  clear(): void {
    if (this.count > 0) this.strobes.fill(0);
    this.first = 0;
    this.end = 0;
    this.count = 0;
  }
}
