import { type Flops, registerBits } from "./ledger.js";
import type { Parts } from "./parts.js";
import type { Controller, Modes } from "./seams.js";
import type { Sweeper } from "./sweeper.js";

/** Carries out a change of mode, whether software or the controller asked for it. */
export class ModeSwitch {
  private readonly flops: Flops;

  constructor(
    private readonly parts: Parts,
    private readonly sweeper: Sweeper,
    private readonly modes: Modes,
    private readonly controller: Controller | undefined,
  ) {
    this.flops = parts.ledger.flops("mode", 1, registerBits(modes.count));
  }

  /** Starts in the clock's cycle and leaves the clock at the cycle in which it is done. */
  change(mode: number): void {
    const { clock, ledger, buffer, events } = this.parts;
    const { modes } = this;
    if (mode === modes.current || mode < 1 || mode > modes.count) {
      clock.now += 1;
      return;
    }
    this.controller?.changing(mode);
    buffer?.giveUp();
    ledger.counts.modeChanges++;
    this.flops.write(modes.current, mode);
    events?.modeChange(mode);
    clock.now += 1;
    const { wait, purge } = modes.enter(mode);
    clock.now += wait;
    if (purge !== undefined) this.sweeper.purge(purge);
  }
}
