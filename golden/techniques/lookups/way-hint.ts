import type { Request } from "../../core/request.js";
import type { WaySource } from "./predicted-lookup.js";

/** Guesses the way that comes with the request. */
export class WayHint implements WaySource {
  readonly steady = false;

  constructor(private readonly ways: number) {}

  guess({ hint }: Request): number {
    return hint < this.ways ? hint : 0;
  }
}
