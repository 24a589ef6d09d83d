import type { Activity } from "../src/contracts/activity.js";
import type { Blueprint } from "../src/contracts/technique.js";
import type { Batch } from "../src/trace/batch.js";
import { Player } from "./player.js";
import { type Sample, Sampler } from "./sampler.js";

export type { Sample };

/** Runs accesses through the model, with no data and no stalls. Returns the last window. */
export async function runModel(
  design: Blueprint,
  batches: AsyncIterable<Batch>,
  options?: { fastPath: boolean },
): Promise<Activity> {
  const player = new Player(design, undefined, options);
  for await (const batch of batches) player.play(batch, 0, batch.count);
  return player.mark();
}

/** As `runModel`, with up to 400 samples of that window, evenly spaced in accesses. The last is its end. */
export async function runTimeline(
  design: Blueprint,
  batches: AsyncIterable<Batch>,
): Promise<{ activity: Activity; timeline: Sample[] }> {
  const player = new Player(design);
  const sampler = new Sampler(player);
  for await (const batch of batches) sampler.play(batch);
  player.bench.drain();
  const timeline = sampler.timeline();
  return { activity: player.mark(), timeline };
}
