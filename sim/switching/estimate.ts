import type { Toggles } from "../../golden/toggles/signal.js";
import type { Design } from "../../src/config/design.js";
import type { Activity } from "../../src/contracts/activity.js";
import type { Batch } from "../../src/trace/batch.js";
import { Script } from "../script.js";
import { makeValues } from "../values.js";
import type { SwitchingOptions } from "./measure.js";

export interface Estimate {
  activity: Activity;
  /** Of the ports and the SRAMs' pins. */
  pins: Toggles[];
}

/** Runs the golden model alone, on the very data that a simulation with these options gets. */
export async function estimateSwitching(
  design: Design,
  batches: AsyncIterable<Batch>,
  { data, seed }: SwitchingOptions,
): Promise<Estimate> {
  const script = new Script(design, makeValues(data, design, seed), { stall: 0, seed, toggles: true });
  for await (const batch of batches) {
    for (let index = 0; index < batch.count; index++) script.play(batch, index);
  }
  return { activity: script.mark(), pins: script.predictor.toggles() };
}
