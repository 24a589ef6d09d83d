import type { RetentionConfig } from "../../../src/config/schema.js";
import { type Flops, type Ledger, registerBits } from "../../core/ledger.js";

/** For each group of sets, the groups that are kept awake while it is current. */
export class Successors {
  /** The length of each list. */
  readonly count: number;
  /** The lists, one after another. */
  readonly groups: Uint8Array;
  /** Only if the lists are learned. */
  private readonly flops: Flops | undefined;

  constructor(ledger: Ledger, { banks, successors, table }: RetentionConfig<"banks">) {
    const following = (group: number): number[] =>
      Array.from({ length: successors }, (_, place) => (group + 1 + place) % banks);
    this.count = successors;
    this.groups = Uint8Array.from((table ?? Array.from({ length: banks }, (_, g) => following(g))).flat());
    const learns = table === undefined && successors > 0;
    this.flops = learns ? ledger.flops("successors", banks, successors * registerBits(banks - 1)) : undefined;
  }

  learn(from: number, to: number): void {
    const { groups, count, flops } = this;
    if (flops === undefined) return;
    const first = from * count;
    for (let at = first; at < first + count; at++) if (groups[at] === to) return;
    flops.rowWrites++;
    for (let at = first + count - 1; at >= first; at--) {
      const group = at === first ? to : groups[at - 1];
      flops.change(groups[at], group);
      groups[at] = group;
    }
  }
}
