import type { Design } from "../src/config/design.js";
import type { Activity } from "../src/result/activity.js";
import { type Batch, Op } from "../src/trace/batch.js";
import { assemble, type Model } from "./assemble.js";
import { Request } from "./core/request.js";
import type { Sequencer } from "./core/sequencer.js";

/** Runs accesses through the model, with no data and no stalls. Returns the last window. */
export async function runModel(design: Design, batches: AsyncIterable<Batch>): Promise<Activity> {
  const model = assemble(design);
  const request = new Request(design);
  // A trace's bytes are always next to each other, so a patch's bounds say it all.
  request.patch.strobes.fill(1);
  for await (const batch of batches) runBatch(model, request, batch);
  return model.sequencer.mark();
}

function runBatch({ parts, sequencer, hitRun }: Model, request: Request, batch: Batch): void {
  const { lineBytes } = parts.design;
  const { count, op, addressLow, addressHigh, size, gap } = batch;
  const { patch } = request;
  for (let i = 0; i < count; i++) {
    if (op[i] > Op.Fetch) {
      runCommand(sequencer, batch, i);
      continue;
    }
    const low = addressLow[i] | 0;
    request.locate(low, addressHigh[i] | 0);
    request.write = op[i] === Op.Write;
    if (request.write) {
      patch.first = low & (lineBytes - 1);
      patch.count = request.bytesCarried(low, size[i]);
      patch.end = patch.first + patch.count;
    }
    sequencer.access(request, gap[i]);
    if (hitRun !== undefined) i = hitRun.run(batch, i + 1, request) - 1;
  }
}

function runCommand(sequencer: Sequencer, { op, size, gap }: Batch, i: number): void {
  if (op[i] === Op.Flush) sequencer.flush(gap[i]);
  else if (op[i] === Op.Mode) sequencer.setMode(size[i], gap[i]);
  else if (op[i] === Op.Mark) sequencer.mark();
  else throw new Error(`The model has no operation ${op[i]}.`);
}
