/** What the reader and the writer of the binary format share. docs/trace-formats.md defines the format. */
import { Op } from "../batch.js";

/** The line ends and the high bit show up a transfer as text. */
export const MAGIC = "\x89CST\r\n\x1a\n";
export const VERSION = 1;
export const FILE_HEADER_BYTES = 12;
/** The number of records and the bytes of their columns. Zero records end the trace. */
export const BLOCK_HEADER_BYTES = 8;
/** A column's number and its encoding. */
export const COLUMN_HEADER_BYTES = 4;
/** The end block holds the number of records in the trace. */
export const END_BYTES = 8;
export const MAX_BLOCK_RECORDS = 4096;
export const MAX_BLOCK_BYTES = 1 << 20;

/** A column's number is its place here. One that a block leaves out is all 0. */
export const COLUMNS = ["op", "addressLow", "addressHigh", "size", "gap", "pcLow", "pcHigh", "way"] as const;
export type Column = (typeof COLUMNS)[number];
/** Their numbers follow on from those above, so new ones go at the end. */
export const EXTRA_COLUMNS = ["core", "displacement", "hasData", "data", "hint", "hintLists"] as const;
export type ExtraColumn = (typeof EXTRA_COLUMNS)[number];

/** An encoding is the bytes of each value, FROM_FETCH or BYTE_STRING. */
export const ARRAYS = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array } as const;
export type Width = keyof typeof ARRAYS;
/** For a half of the PC: one value, which stands for the fetch before the block. See `followFetches`. */
export const FROM_FETCH = 0x80;
/** A length, and that many bytes. */
export const BYTE_STRING = 0x81;

export const FETCHED_HALVES: Partial<Record<Column, "addressLow" | "addressHigh">> = {
  pcLow: "addressLow",
  pcHigh: "addressHigh",
};

/** Columns are padded, so that each is aligned. */
export function paddedBytes(count: number, width: number): number {
  return (count * width + 3) & ~3;
}

/** Gives each fetch 0, and every other record the address of the last fetch, which at the start is `first`. */
export function followFetches(
  op: Uint8Array,
  addresses: Uint32Array,
  count: number,
  first: number,
  pcs: Uint32Array,
): void {
  const { Fetch } = Op;
  let last = first | 0;
  for (let index = 0; index < count; index++) {
    // A mask in place of a branch, which the host could not predict.
    const isFetch = ((op[index] ^ Fetch) - 1) >> 31;
    last = (addresses[index] & isFetch) | (last & ~isFetch);
    pcs[index] = last & ~isFetch;
  }
}
