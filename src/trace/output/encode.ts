import { type Batch, hasAddress, Op } from "../batch.js";
import * as layout from "../formats/binary-layout.js";
import type { Bytes } from "../input/bytes.js";
import { LOOKUP_MODE_NAMES } from "../lookup-modes.js";

const WORDS: Record<number, string> = {
  [Op.Read]: "r",
  [Op.Write]: "w",
  [Op.Fetch]: "i",
  [Op.CopyBack]: "c",
  [Op.Invalidate]: "v",
  [Op.Flush]: "flush",
  [Op.Mode]: "mode",
  [Op.Push]: "push",
  [Op.Pop]: "pop",
};

export function hexOf(high: number, low: number): string {
  return high === 0 ? low.toString(16) : high.toString(16) + low.toString(16).padStart(8, "0");
}

export async function* encodeNative(batches: AsyncIterable<Batch>): Bytes {
  for await (const { count, op, addressHigh, addressLow, size, gap, pcHigh, pcLow, way } of batches) {
    let text = "";
    for (let i = 0; i < count; i++) {
      text += WORDS[op[i]];
      if (hasAddress(op[i])) text += ` ${hexOf(addressHigh[i], addressLow[i])} ${size[i].toString(16)}`;
      else if (op[i] === Op.Mode) text += ` ${size[i]}`;
      else if (op[i] === Op.Push) text += ` ${LOOKUP_MODE_NAMES.get(size[i])}`;
      if (gap[i] > 0) text += ` gap=${gap[i]}`;
      if ((pcHigh[i] | pcLow[i]) !== 0) text += ` pc=${hexOf(pcHigh[i], pcLow[i])}`;
      text += way[i] === 0 ? "\n" : ` way=${way[i] - 1}\n`;
    }
    yield Buffer.from(text, "latin1");
  }
}

export async function* encodeBinary(batches: AsyncIterable<Batch>): Bytes {
  yield Buffer.concat([Buffer.from(layout.MAGIC, "latin1"), words(layout.VERSION)]);
  let records = 0;
  for await (const batch of batches) {
    if (batch.count === 0) continue;
    const body = Buffer.concat(layout.COLUMNS.flatMap((name) => encodeColumn(batch, name)));
    yield Buffer.concat([words(batch.count, body.length), body]);
    records += batch.count;
  }
  yield words(0, layout.END_BYTES, records % 2 ** 32, Math.floor(records / 2 ** 32));
}

function words(...values: number[]): Uint8Array {
  return new Uint8Array(Uint32Array.from(values).buffer);
}

/** The column in the least room that holds it exactly. */
function encodeColumn(batch: Batch, name: layout.Column): Uint8Array[] {
  const values = batch[name].subarray(0, batch.count);
  const header = (encoding: number): Uint8Array =>
    Uint8Array.of(layout.COLUMNS.indexOf(name), encoding, 0, 0);
  const largest = batch.largestOf(batch[name]);
  if (largest === 0) return [];

  const fetched = layout.FETCHED_HALVES[name];
  if (fetched) {
    const expected = new Uint32Array(batch.count);
    layout.followFetches(batch.op, batch[fetched], batch.count, values[0], expected);
    if (expected.every((value, index) => value === values[index]))
      return [header(layout.FROM_FETCH), words(values[0])];
  }
  const width = largest >>> 16 ? 4 : largest >>> 8 ? 2 : 1;
  const room = new ArrayBuffer(layout.paddedBytes(batch.count, width));
  new layout.ARRAYS[width](room).set(values);
  return [header(width), new Uint8Array(room)];
}
