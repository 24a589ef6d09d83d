import { on } from "node:events";
import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { InputError } from "../../errors.js";
import { packagePath } from "../../package.js";
import type { Batch } from "../batch.js";
import type { Reading } from "../reading.js";
import { type Delivery, type Order, PARCEL_BATCHES, PARCELS, parcelsIn, ringMemory } from "./ring.js";

/** With less to read, a thread takes longer to start than it saves. */
const LEAST_BYTES = 4 << 20;
const LEAST_ACCESSES = 500_000;

export function isWorthAThread(path: string, accesses = LEAST_ACCESSES): boolean {
  try {
    return accesses >= LEAST_ACCESSES && availableParallelism() > 1 && statSync(path).size >= LEAST_BYTES;
  } catch {
    // It is no file, or opening it will say what is wrong.
    return false;
  }
}

/** A second thread that can read one trace file. It starts up at once, and has to be closed. */
export class ReadingThread {
  // The host's own flags, such as a loader of TypeScript, are of no use to the bundle.
  private readonly worker = new Worker(packagePath("dist", "src", "cli", "reader.js"), { execArgv: [] });
  private readonly deliveries: AsyncIterable<Delivery[]> = on(this.worker, "message");

  /** As `readRecords`. */
  async *read(path: string, format: string | undefined, reading: Reading): AsyncIterable<Batch> {
    const memory = ringMemory();
    this.worker.postMessage({ path, format, reading, memory } satisfies Order);
    const parcels = parcelsIn(memory);
    let received = 0;
    for await (const [{ counts, reading: known, refusal }] of this.deliveries) {
      Object.assign(reading, known);
      const parcel = parcels[received++ % PARCELS];
      for (const [index, count] of counts.entries()) {
        parcel[index].count = count;
        yield parcel[index];
      }
      if (refusal !== undefined) throw new InputError(refusal);
      if (counts.length < PARCEL_BATCHES) return;
      this.worker.postMessage(undefined);
    }
  }

  close(): void {
    void this.worker.terminate();
  }
}
