import type { Toggles } from "../../golden/toggles/signal.js";
import type { Design } from "../../src/config/design.js";
import type { Activity } from "../../src/contracts/activity.js";
import type { DataKind } from "../../src/result/power-result.js";
import type { Batch } from "../../src/trace/batch.js";
import { Script } from "../script.js";
import type { SwitchingOptions } from "./measure.js";

export interface Estimate {
  activity: Activity;
  /** What it really was: a trace may have no values. */
  data: DataKind;
  /** Of the ports and the SRAMs' pins. */
  pins: Toggles[];
}

/** Runs the golden model alone, on the very data that a simulation with these options gets. */
export async function estimateSwitching(
  design: Design,
  batches: AsyncIterable<Batch>,
  { data, seed }: SwitchingOptions,
): Promise<Estimate> {
  const script = new Script(design, { stall: 0, data, seed, toggles: true });
  for await (const batch of batches) {
    for (let index = 0; index < batch.count; index++) script.play(batch, index);
  }
  const used = data === "trace" && !script.usedTraceValues ? "random" : data;
  return { activity: script.mark(), data: used, pins: script.predictor.toggles() };
}
