/** Work on the first `count` values of a column, which kernels/columns.ts does several times as fast as a loop here. */
import { columnLength, columnsBytes, resultStart } from "../../kernels/layout/columns.js";
import { startKernel } from "../kernel.js";

interface Functions {
  widen(count: number, width: number): void;
  largestByte(count: number): number;
  largestWord(count: number, less: number): number;
  countFrom(first: number, count: number): void;
}

interface Columns extends Functions {
  bytes: Uint8Array;
  words: Uint32Array;
  resultWords: Uint32Array;
  resultDoubles: Float64Array;
}

let shared: Columns | undefined;

function start(): Columns {
  const { functions, memory } = startKernel<Functions>("columns", columnsBytes);
  return {
    ...functions,
    bytes: new Uint8Array(memory, 0, 4 * columnLength),
    words: new Uint32Array(memory, 0, columnLength),
    resultWords: new Uint32Array(memory, resultStart, columnLength),
    resultDoubles: new Float64Array(memory, resultStart, columnLength),
  };
}

function kernel(): Columns {
  shared ??= start();
  return shared;
}

/** Most batches are full, and then need no view to be made. */
function firstOf<Column extends Uint8Array | Uint32Array | Float64Array>(
  column: Column,
  count: number,
): Column {
  return count === column.length ? column : (column.subarray(0, count) as Column);
}

export function largestOf(column: Uint8Array | Uint32Array, count: number): number {
  if (count === 0) return 0;
  const { bytes, words, largestByte, largestWord } = kernel();
  const isBytes = column.BYTES_PER_ELEMENT === 1;
  (isBytes ? bytes : words).set(firstOf(column, count));
  return isBytes ? largestByte(count) : largestWord(count, 0);
}

export function areFromOneTo(largest: number, column: Uint32Array, count: number): boolean {
  const { words, largestWord } = kernel();
  words.set(firstOf(column, count));
  return count === 0 || largestWord(count, 1) < largest;
}

/** Reads little-endian values of `width` bytes each, which are all of `values`. */
export function unpack(values: Uint8Array, width: number, column: Uint8Array | Uint32Array): void {
  const count = values.length / width;
  if (width === column.BYTES_PER_ELEMENT) {
    new Uint8Array(column.buffer).set(values);
    return;
  }
  const { bytes, widen, resultWords } = kernel();
  bytes.set(values);
  widen(count, width);
  column.set(firstOf(resultWords, count));
}

export function numberFrom(first: number, column: Float64Array, count: number): void {
  const { countFrom, resultDoubles } = kernel();
  countFrom(first, count);
  column.set(firstOf(resultDoubles, count));
}
