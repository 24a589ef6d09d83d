/** Writes the native format. */
import { type Batch, hasAddress, Op } from "../batch.js";
import type { Bytes } from "../input/bytes.js";
import { LOOKUP_MODE_NAMES } from "../lookup-modes.js";

export { encodeBinary } from "./encode-binary.js";

export const WORDS: Record<number, string> = {
  [Op.Read]: "r",
  [Op.Write]: "w",
  [Op.Fetch]: "i",
  [Op.CopyBack]: "c",
  [Op.Invalidate]: "v",
  [Op.Flush]: "flush",
  [Op.Mode]: "mode",
  [Op.Push]: "push",
  [Op.Pop]: "pop",
  [Op.Branch]: "b",
  [Op.Memory]: "mem",
};

export function hexOf(high: number, low: number): string {
  return high === 0 ? low.toString(16) : high.toString(16) + low.toString(16).padStart(8, "0");
}

/** Bytes in address order as one little-endian number, with two digits for each. */
export function hexOfData(bytes: Uint8Array): string {
  return Buffer.from(bytes).reverse().toString("hex");
}

export async function* encodeNative(batches: AsyncIterable<Batch>): Bytes {
  for await (const batch of batches) {
    const { count, op, gap, pcHigh, pcLow, way } = batch;
    let text = "";
    for (let i = 0; i < count; i++) {
      text += WORDS[op[i]] + operandsOf(batch, i);
      if (gap[i] > 0) text += ` gap=${gap[i]}`;
      if (op[i] <= Op.Fetch && (pcHigh[i] | pcLow[i]) !== 0) text += ` pc=${hexOf(pcHigh[i], pcLow[i])}`;
      if (way[i] > 0) text += ` way=${way[i] - 1}`;
      text += batch.extras ? `${extrasOf(batch, i)}\n` : "\n";
    }
    yield Buffer.from(text, "latin1");
  }
}

function operandsOf(batch: Batch, i: number): string {
  const op = batch.op[i];
  const size = batch.size[i];
  const address = hexOf(batch.addressHigh[i], batch.addressLow[i]);
  if (op === Op.Memory) return ` ${address} ${Buffer.from(batch.dataOf(i) ?? []).toString("hex")}`;
  if (hasAddress(op)) return ` ${address} ${size.toString(16)}`;
  if (op === Op.Branch) return ` ${hexOf(batch.pcHigh[i], batch.pcLow[i])} taken=${size} target=${address}`;
  if (op === Op.Mode) return ` ${size}`;
  return op === Op.Push ? ` ${LOOKUP_MODE_NAMES.get(size)}` : "";
}

function extrasOf(batch: Batch, i: number): string {
  const displacement = batch.displacementOf(i);
  const data = batch.op[i] <= Op.Fetch && batch.dataOf(i);
  let text = displacement === undefined ? "" : ` disp=${displacement.toString(16)}`;
  if (data) text += ` data=${hexOfData(data)}`;
  if (batch.coreOf(i) > 0) text += ` core=${batch.coreOf(i)}`;
  if (batch.hintsOf(i).length > 0) text += ` hint=${batch.hintsOf(i).join(",")}`;
  return text;
}
