import { Readable } from "node:stream";
import { deriveDesign } from "../../src/config/design.js";
import { resolveConfig } from "../../src/config/resolve.js";
import { type Batch, Op } from "../../src/trace/batch.js";
import { readTrace } from "../../src/trace/open.js";
import { encodeNative } from "../../src/trace/output/encode.js";
import { traceOf } from "../support/traces.js";

const opNames = Object.keys(Op);

export function designWith(config = {}) {
  return deriveDesign(resolveConfig({ size: 4096, ways: 2, lineBytes: 64, addressBits: 48, ...config }));
}

/** Copies the records out of their batches. */
export async function collect(batches: AsyncIterable<Batch>) {
  const join = (high: number, low: number) => (BigInt(high) << 32n) | BigInt(low);
  const records = [];
  for await (const batch of batches) {
    for (let index = 0; index < batch.count; index++) {
      records.push({
        op: opNames[batch.op[index]],
        address: join(batch.addressHigh[index], batch.addressLow[index]),
        size: batch.size[index],
        gap: batch.gap[index],
        pc: join(batch.pcHigh[index], batch.pcLow[index]),
        line: batch.line[index],
      });
    }
  }
  return records;
}

export async function read(...chunks: (string | Uint8Array)[]) {
  return collect((await traceOf(...chunks)).batches);
}

export const joined = async (bytes: AsyncIterable<Uint8Array>) =>
  Buffer.concat(await Readable.from(bytes).toArray());

/** The records in the native format, with | between them. */
export async function asNative(content: string | Buffer, options = {}) {
  const trace = await readTrace(
    { name: "trace", open: () => Readable.from([Buffer.from(content)]) },
    options,
  );
  const text = String(await joined(encodeNative(trace.batches)))
    .trim()
    .replaceAll("\n", "|");
  return { format: trace.format, text, notes: trace.notes };
}
