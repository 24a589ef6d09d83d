import { distance } from "../../core/bits.js";
import { type Flops, registerBits } from "../../core/ledger.js";
import type { Basics } from "../../core/parts.js";
import type { Probe } from "../../core/probe.js";
import type { Follower } from "../../core/seams.js";
import { AccessController } from "../intervals/access-controller.js";
import { ClearedEachInterval } from "./cleared-each-interval.js";
import type { WaySource } from "./predicted-lookup.js";

const counterBits = 9;
const mostHits = 2 ** counterBits - 1;

/** Guesses the way that had most hits in the interval before. */
export class WayCounters extends AccessController implements WaySource, Follower {
  readonly steady = false;
  private readonly hits: Uint16Array;
  private best = 0;
  private readonly meter: ClearedEachInterval;
  private readonly bestFlops: Flops;

  constructor({ design, clock, ledger }: Basics, interval: number) {
    super(ledger, "lookup_timer", interval);
    this.hits = new Uint16Array(design.ways);
    this.meter = new ClearedEachInterval(ledger.flops("way_counters", design.ways, counterBits), clock);
    this.bestFlops = ledger.flops("counter_guess", 1, registerBits(design.ways - 1));
  }

  guess(): number {
    return this.best;
  }

  hit({ way }: Probe): void {
    const before = this.hits[way];
    this.hits[way] = Math.min(mostHits, before + 1);
    this.meter.use(counterBits, before, this.hits[way]);
  }

  protected endInterval(): undefined {
    const { hits } = this;
    this.best = hits.indexOf(Math.max(...hits));
    this.bestFlops.load(this.best);
    this.meter.clear(hits.length * counterBits, distance(hits, 0));
    hits.fill(0);
  }
}
