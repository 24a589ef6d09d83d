import { expect } from "vitest";
import { cosimulate } from "../../sim/cosimulate.js";
import { randomAccesses } from "../../sim/random-accesses.js";
import { deriveDesign } from "../../src/config/design.js";
import { resolveConfig } from "../../src/config/resolve.js";
import { emitVerilog } from "../../src/emit/verilog.js";
import { guardFiles } from "../../src/files/ledger.js";
import { Op } from "../../src/trace/batch.js";
import { openTrace } from "../../src/trace/open.js";
import { toValuedAccesses } from "../../src/trace/valued-accesses.js";
import { scratchFolder } from "../support/cli.js";
import { accessesOf } from "../support/traces.js";

export const tiny = {
  size: 32,
  ways: 1,
  lineBytes: 16,
  wordBytes: 4,
  addressBits: 16,
  system: { memoryCycles: 2 },
};

/** A refill, a hit, a store if writes do not allocate, and a refill with a write-back. */
export const everyTransfer = "r 0\nw 4 4\nw 48 4\nr 20";

/** The edit that puts some text before the value of an `assign`. */
export const prefixed = (net, text) => [`assign ${net} =`, `assign ${net} = ${text}`];

export function designOf(config) {
  return deriveDesign(resolveConfig(config));
}

/** Co-simulates a trace, or so many random records, by default in Icarus and with stalls. */
export function cosim(config, trace, { warmup, ...options } = {}) {
  const design = designOf(config);
  const batches =
    typeof trace === "number" ? randomAccesses(design, trace, 1) : accessesOf(trace, design, { warmup });
  return guardFiles({}, () =>
    cosimulate(design, batches, { simulators: ["icarus"], stall: 0.3, seed: 1, ...options }),
  );
}

export function matches(simulators) {
  return simulators.map((name) => ({ name, match: true }));
}

/** What the simulators, which must agree, report of Verilog with this edit. */
export async function differenceWith(config, trace, edit, options = {}) {
  const rtlDir = editedRtl(config, edit);
  const [first, ...others] = (await cosim(config, trace, { rtlDir, stall: 0, ...options })).simulators;
  expect(first.match).toBe(false);
  expect(JSON.parse(JSON.stringify(first.difference))).toStrictEqual(first.difference);
  for (const other of others) expect(other.difference).toEqual(first.difference);
  return first.difference;
}

/** A trace that keeps a cache busy: a few more lines than it holds, reused often, with flushes and modes. */
export function busyTrace(config, records, seed = 1) {
  const { sets, ways, lineBytes, wordBytes, addressBits, config: resolved } = designOf(config);
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  // Every third line is at the top of the address space, so that every tag bit matters.
  const top = (1n << BigInt(addressBits)) - BigInt(lineBytes);
  const lines = Array.from({ length: Math.ceil(1.5 * sets * ways) + 2 }, (_, index) => {
    const offset = BigInt(below(4 * sets * ways) * lineBytes) & top;
    return index % 3 === 0 ? top - offset : offset;
  });
  const recent = [lines[0]];
  return Array.from({ length: records }, () => {
    if (below(150) === 0) return "flush";
    if (resolved.levels && below(9) === 0) return `mode ${1 + below(resolved.levels.count)}`;
    const line = below(2)
      ? recent[below(Math.min(recent.length, 1 + below(12)))]
      : lines[below(lines.length)];
    recent.unshift(line);
    const whole = below(3) === 0;
    const offset = whole ? wordBytes * below(lineBytes / wordBytes) : below(lineBytes);
    const size = whole ? wordBytes : 1 + below(wordBytes - (offset % wordBytes));
    const gap = below(4) === 0 ? ` gap=${below(6)}` : "";
    return `${below(5) < 2 ? "w" : "r"} ${(line + BigInt(offset)).toString(16)} ${size.toString(16)}${gap}`;
  }).join("\n");
}

/** A folder of a configuration's Verilog, in which each `[from, to]` has been applied at exactly one place. */
export function editedRtl(config, ...edits) {
  const files = Object.fromEntries(emitVerilog(designOf(config)));
  for (const [from, to] of edits) {
    const holders = Object.keys(files).filter((name) => files[name].includes(from));
    expect(holders, `files that hold "${from}"`).toHaveLength(1);
    const pieces = files[holders[0]].split(from);
    expect(pieces, `text around "${from}"`).toHaveLength(2);
    files[holders[0]] = pieces.join(to);
  }
  return scratchFolder(files);
}

/** How many reads of a trace file are held to a value, and the warnings. */
export async function heldReads(path, config) {
  const warnings = [];
  let reads = 0;
  const warn = (message) => warnings.push(message);
  for await (const batch of toValuedAccesses(await openTrace(path), designOf(config), { warn })) {
    for (let at = 0; at < batch.count; at++) if (batch.op[at] === Op.Read && batch.dataOf(at)) reads++;
  }
  return { reads, warnings };
}
