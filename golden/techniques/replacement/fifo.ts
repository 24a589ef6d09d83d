import { Lru } from "./lru.js";

/** Gives up the way that was put longest ago: the order of `Lru`, which a hit leaves alone. */
export class Fifo extends Lru {
  override hit(): void {}

  override hitAgain(): void {}
}
