import { Readable } from "node:stream";
import type { LineMemory, Prediction, Step } from "../../golden/prediction.js";
import { Predictor } from "../../golden/predictor.js";
import { runModel } from "../../golden/run.js";
import { type Design, deriveDesign } from "../../src/config/design.js";
import { resolveConfig } from "../../src/config/resolve.js";
import type { Activity } from "../../src/contracts/activity.js";
import { Batch, Op } from "../../src/trace/batch.js";
import type { TraceRecord } from "../support/arbitraries.js";
import { accessesOf } from "../support/traces.js";

export const designOf = (config: object) => deriveDesign(resolveConfig(config));

const ones = (bits: number) => (1n << BigInt(bits)) - 1n;

/** Bytes that look random and depend on all of `key`. */
function scramble(key: bigint, bytes: number) {
  const word = BigInt.asUintN(64, (key + 1n) * 0x9e3779b97f4a7c15n);
  return ((word ^ (word >> 32n)) * (ones(4096) / ones(64)) * 0x1235n) & ones(8 * bytes);
}

/** A memory with no cache in front, which starts as a function of the address. */
export class FlatMemory implements LineMemory {
  readonly written = new Map<bigint, bigint>();

  constructor(private readonly lineBytes: number) {}

  read(address: bigint) {
    return this.written.get(address) ?? scramble(address, this.lineBytes);
  }

  write(address: bigint, data: bigint, strobes: bigint) {
    let mask = 0n;
    for (let byte = 0n; strobes >> byte; byte++) if ((strobes >> byte) & 1n) mask |= 0xffn << (8n * byte);
    this.written.set(address, (this.read(address) & ~mask) | (data & mask));
  }
}

function stepAt(batch: Batch, i: number, { wordBytes }: Design, serial: number): Step {
  const [op, gap, size] = [batch.op[i], batch.gap[i], batch.size[i]];
  const address = (BigInt(batch.addressHigh[i]) << 32n) + BigInt(batch.addressLow[i]);
  if (op === Op.Flush) return { kind: "flush", gap };
  if (op === Op.Mode) return { kind: "mode", gap, mode: size };
  if (op === Op.Push) return { kind: "push", gap, mode: size };
  if (op === Op.Pop) return { kind: "pop", gap };
  if (op > Op.Fetch)
    return {
      kind: op === Op.CopyBack ? "clean" : "invalidate",
      gap,
      address: size > 0 ? address : undefined,
    };
  const byte = address % BigInt(wordBytes);
  return {
    kind: "access",
    gap,
    write: op === Op.Write,
    address: address - byte,
    strobes: (ones(size) << byte) & ones(wordBytes),
    data: scramble(BigInt(-2 - serial), wordBytes),
    pc: op === Op.Fetch && batch.pcLow[i] === 0 ? address : BigInt(batch.pcLow[i]),
    way: Math.max(0, batch.way[i] - 1),
  };
}

/** The steps of a native trace or of some records, each write with a fresh value. */
export async function stepsOf(trace: string | TraceRecord[], design: Design) {
  const steps: Step[] = [];
  for await (const batch of typeof trace === "string" ? accessesOf(trace, design) : [batchOf(trace)]) {
    for (let i = 0; i < batch.count; i++) steps.push(stepAt(batch, i, design, steps.length));
  }
  return steps;
}

export function batchOf(records: TraceRecord[]) {
  const batch = new Batch(records.length);
  for (const { op, gap, address = 0n, size = 0, pc = 0, way = -1 } of records) {
    const i = batch.add(op, Number(address >> 32n), Number(address & ones(32)), size);
    batch.gap[i] = gap;
    batch.pcLow[i] = pc;
    batch.way[i] = way + 1;
  }
  return batch;
}

export function runRecords(design: Design, records: TraceRecord[]) {
  return runModel(design, Readable.from([batchOf(records)]));
}

/** Steps below 4 GiB as a batch: accesses of one byte, copy-backs and invalidates. */
export async function* batchesOf(steps: Step[]) {
  const batch = new Batch(steps.length);
  for (const step of steps) {
    const i = batch.count++;
    if (step.kind === "mode" || step.kind === "flush") throw new Error(`Write a ${step.kind} in a trace.`);
    if (step.kind === "access") batch.op[i] = step.write ? Op.Write : Op.Read;
    else batch.op[i] = step.kind === "clean" ? Op.CopyBack : Op.Invalidate;
    batch.addressLow[i] = Number(step.address ?? 0n);
    batch.size[i] = Number(step.address !== undefined);
  }
  yield batch;
}

export function predictorOf(design: Design, stall = 0, seed = 1) {
  return new Predictor(design, { stall, seed, memory: new FlatMemory(design.lineBytes) });
}

/** Runs records separated by semicolons or new lines. */
export async function predict(config: object, records: string, stall = 0, seed = 1) {
  const design = designOf(config);
  const predictor = predictorOf(design, stall, seed);
  const steps = await stepsOf(records.replaceAll(";", "\n"), design);
  const predictions = steps.map((step) => predictor.step(step));
  return { predictions, last: predictions[predictions.length - 1], activity: predictor.mark() };
}

export function outcomeLetters(predictions: Prediction[]) {
  const letters = { primary: "P", secondary: "S", sleep: "Z", miss: "M" };
  return predictions.map(({ outcome }) => (outcome ? letters[outcome] : "")).join("");
}

export const arraysByName = ({ arrays }: Activity) =>
  Object.fromEntries(arrays.map((array) => [array.name, array]));
