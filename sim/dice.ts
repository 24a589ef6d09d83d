import { mix } from "./values.js";

/** Random choices that are the same for the same seeds. */
export class Dice {
  private state: number;

  constructor(seed: number, ...more: number[]) {
    this.state = Math.imul(more.reduce((all, next) => mix(mix(all) + next), seed) + 1, 0x9e3779b1) | 1;
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * limit);
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }
}
