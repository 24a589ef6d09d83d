import { closeSync, openSync, readSync } from "node:fs";
import { constants, gunzipSync } from "node:zlib";

/** A kind of file that cachesmith writes. Without --force, an output replaces only a file of its own kind. */
export interface FileKind {
  /** With its article: "a VCD waveform". */
  name: string;
  /** Judges by the file's start, unpacked, as Latin-1. */
  fits(head: string): boolean;
}

function kind(name: string, pattern: RegExp): FileKind {
  return { name, fits: (head) => pattern.test(head) };
}

export const kinds = {
  waveform: kind("a VCD waveform", /^\s*\$(date|version|timescale|comment|scope)\s/),
  /** It is there to be edited, so no file is ever taken for one. */
  starter: { name: "empty", fits: () => false },
  saif: kind("a SAIF file", /^\s*\(SAIFILE\s/),
  page: kind(
    "a report by cachesmith",
    /^<!doctype html>[\s\S]{0,1000}<meta name="generator" content="cachesmith">/,
  ),
  arraysCsv: kind("a table of arrays by cachesmith", /^cache,trace,technology,array,/),
  mcpat: kind("an export for McPAT by cachesmith", /^<component id="system\..*\r?\n *<!-- Copy these into/),
  actionCounts: kind("a file of Accelergy's action counts", /^action_counts:/),
  energyTable: kind("an energy table for Accelergy", /^(#.*\r?\n)?ERT:/),
  profiledConfig: kind(
    "a configuration with a profiled table",
    /^(?=[\s\S]*\n +"?source"?: "?profile\b)(?=[\s\S]*\n +"?table"?:)/,
  ),
} satisfies Record<string, FileKind>;

const headBytes = 1 << 14;

/** Whether nothing would be lost with a regular file but an earlier output. One that cannot be read is kept. */
export function isEmptyOrOfKind(path: string, { fits }: FileKind): boolean {
  try {
    const buffer = Buffer.alloc(headBytes);
    const file = openSync(path, "r");
    let head: Buffer;
    try {
      head = buffer.subarray(0, readSync(file, buffer));
    } finally {
      closeSync(file);
    }
    const isWhole = head.length < headBytes;
    if (head[0] === 0x1f && head[1] === 0x8b)
      head = gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH });
    return head.length === 0 ? isWhole : fits(head.toString("latin1", 0, headBytes));
  } catch {
    return false;
  }
}
