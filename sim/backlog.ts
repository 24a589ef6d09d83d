import { Expectation } from "./expectation.js";
import type { Cue } from "./script.js";

const growth = 256;

/**
 * The cues that were sent and have not finished. Thousands wait at a time, and the garbage collector would
 * move each of them. So they are copied into a ring of objects that are used again and again.
 */
export class Backlog {
  private readonly ring: Expectation[] = [];
  private start = 0;
  private length = 0;

  constructor(private readonly wordBytes: number) {}

  get first(): Expectation | undefined {
    return this.length === 0 ? undefined : this.ring[this.start];
  }

  add(cue: Cue): void {
    if (this.length === this.ring.length) this.grow();
    this.ring[(this.start + this.length++) % this.ring.length].copy(cue);
  }

  dropFirst(): void {
    this.start = (this.start + 1) % this.ring.length;
    this.length--;
  }

  private grow(): void {
    const { ring } = this;
    for (const expectation of ring.splice(0, this.start)) ring.push(expectation);
    this.start = 0;
    for (let added = 0; added < growth; added++) ring.push(new Expectation(this.wordBytes));
  }
}
