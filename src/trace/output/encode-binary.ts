/** Writes the binary format, each column in the least room that holds it exactly. */
import { Batch, Op, type WholeColumn } from "../batch.js";
import { type Extras, MAX_HINT_CHARACTERS } from "../extras.js";
import * as layout from "../formats/binary-layout.js";
import type { Bytes } from "../input/bytes.js";

/** What a block has for data and hints. The other half holds every other column at its widest. */
const STRING_BYTES = layout.MAX_BLOCK_BYTES / 2;

/** Blocks go out together, because a write costs as much as encoding several. */
const CHUNK_BYTES = layout.BLOCK_HEADER_BYTES + layout.MAX_BLOCK_BYTES;

export async function* encodeBinary(batches: AsyncIterable<Batch>): Bytes {
  const expectedPcs = new Uint32Array(layout.MAX_BLOCK_RECORDS);
  let chunk = Buffer.concat([Buffer.from(layout.MAGIC, "latin1"), words(layout.VERSION)]);
  let used = chunk.length;
  let records = 0;
  for await (const batch of batches) {
    if (batch.count === 0) continue;
    for (const block of blocksOf(batch)) {
      const parts = columnsOf(block, expectedPcs);
      const length = parts.reduce((sum, part) => sum + layout.paddedBytes(part.length, 1), 0);
      if (used + layout.BLOCK_HEADER_BYTES + length > chunk.length) {
        yield chunk.subarray(0, used);
        [chunk, used] = [Buffer.allocUnsafe(CHUNK_BYTES), 0];
      }
      for (const part of [words(block.count, length), ...parts]) {
        chunk.set(part, used);
        for (used += part.length; used % 4 !== 0; used++) chunk[used] = 0;
      }
    }
    records += batch.count;
  }
  yield chunk.subarray(0, used);
  yield words(0, layout.END_BYTES, records % 2 ** 32, Math.floor(records / 2 ** 32));
}

function words(...values: number[]): Uint8Array {
  const bytes = Buffer.allocUnsafe(4 * values.length);
  for (const [index, value] of values.entries()) bytes.writeUInt32LE(value, 4 * index);
  return bytes;
}

/** The batch itself, or pieces of it if its data and hints may outgrow a block. */
function* blocksOf(batch: Batch): Iterable<Batch> {
  const mayOutgrow = ({ extras }: Batch): boolean =>
    extras !== undefined && extras.bytesUsed + extras.hints.length * MAX_HINT_CHARACTERS > STRING_BYTES;
  if (batch.block || !mayOutgrow(batch)) return yield batch;
  const piece = new Batch(batch.count);
  for (let index = 0; index < batch.count; index++) {
    piece.addCopy(batch, index);
    if (index < batch.count - 1 && !mayOutgrow(piece)) continue;
    yield piece;
    piece.count = 0;
  }
}

function columnsOf(batch: Batch, expectedPcs: Uint32Array): Uint8Array[] {
  if (batch.block) return [batch.block.columns];
  const columns = layout.COLUMNS.flatMap((name) => encodeColumn(batch, name, expectedPcs));
  return batch.extras ? [...columns, ...encodeExtras(batch, batch.extras)] : columns;
}

function encodeColumn(batch: Batch, name: layout.Column, expectedPcs: Uint32Array): Uint8Array[] {
  const { op, count } = batch;
  const number = layout.COLUMNS.indexOf(name);
  const values = batch[name];
  const largest = batch.largestOf(values);
  const fetched = layout.FETCHED_HALVES[name];
  if (fetched && largest > 0) {
    let index = 0;
    while (op[index] === Op.Memory) index++;
    const first = values[index];
    layout.followFetches(op, batch[fetched], count, first, expectedPcs);
    while (index < count && (expectedPcs[index] === values[index] || op[index] === Op.Memory)) index++;
    if (index === count) return [header(number, layout.FROM_FETCH), words(first)];
  }
  return encodeNumbers(number, values.subarray(0, count), largest);
}

function header(number: number, encoding: number): Uint8Array {
  return Uint8Array.of(number, encoding, 0, 0);
}

/** `largest` has to have as many bits as the largest value. */
function encodeNumbers(number: number, values: WholeColumn, largest: number): Uint8Array[] {
  if (largest === 0) return [];
  const width = largest >>> 16 ? 4 : largest >>> 8 ? 2 : 1;
  const narrow = width === values.BYTES_PER_ELEMENT ? values : new layout.ARRAYS[width](values);
  return [header(number, width), new Uint8Array(narrow.buffer, narrow.byteOffset, narrow.byteLength)];
}

function encodeExtras(batch: Batch, extras: Extras): Uint8Array[] {
  const numberOf = (name: layout.ExtraColumn): number =>
    layout.COLUMNS.length + layout.EXTRA_COLUMNS.indexOf(name);
  const numbers = (name: layout.ExtraColumn, column: WholeColumn): Uint8Array[] => {
    let bits = 0;
    for (let index = 0; index < batch.count && index < column.length; index++) bits |= column[index];
    return encodeNumbers(numberOf(name), column.subarray(0, batch.count), bits);
  };
  const byteString = (name: layout.ExtraColumn, bytes: Uint8Array): Uint8Array[] => {
    return bytes.length === 0 ? [] : [header(numberOf(name), layout.BYTE_STRING), words(bytes.length), bytes];
  };
  const { hasData, data } = batch.packedData();
  const lists = new Map<string, number>();
  const hintNumbers = new Uint32Array(extras.hints.length > 0 ? batch.count : 0);
  for (let index = 0; index < hintNumbers.length; index++) {
    const list = extras.hints[index]?.join(",");
    if (list === undefined) continue;
    hintNumbers[index] = lists.get(list) ?? lists.size + 1;
    lists.set(list, hintNumbers[index]);
  }
  return [
    ...numbers("core", extras.core),
    ...numbers("displacement", extras.displacement),
    ...numbers("hasData", hasData),
    ...byteString("data", data),
    ...numbers("hint", hintNumbers),
    ...byteString("hintLists", Buffer.from([...lists.keys()].join("\n"), "latin1")),
  ];
}
