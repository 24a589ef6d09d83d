/** The reading thread: fills the ring's parcels in turn with the records of a file. */
import { on } from "node:events";
import { type MessagePort, parentPort } from "node:worker_threads";
import { InputError } from "../../errors.js";
import { formNamed } from "../forms/index.js";
import { findSource } from "../input/source.js";
import { readRecords } from "../read.js";
import { type Delivery, type Order, PARCEL_BATCHES, PARCELS, parcelsIn } from "./ring.js";

async function serve(port: MessagePort): Promise<void> {
  const inbox = on(port, "message");
  const { path, format, reading, memory }: Order = (await inbox.next()).value[0];
  const parcels = parcelsIn(memory);
  let delivered = 0;
  let counts: number[] = [];
  let refusal: string | undefined;
  const deliver = (): void => port.postMessage({ counts, reading, refusal } satisfies Delivery);
  try {
    const form = format === undefined ? undefined : formNamed(format);
    for await (const batch of readRecords(findSource(path), form, reading)) {
      if (counts.length === 0 && delivered >= PARCELS) await inbox.next();
      parcels[delivered % PARCELS][counts.length].copyFrom(batch);
      if (counts.push(batch.count) < PARCEL_BATCHES) continue;
      deliver();
      delivered++;
      counts = [];
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refusal = error.message;
  }
  deliver();
}

if (parentPort) await serve(parentPort);
