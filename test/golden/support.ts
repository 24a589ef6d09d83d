import type { LineMemory, PredictedActivity, Prediction, Step } from "../../golden/prediction.js";
import { Predictor } from "../../golden/predictor.js";
import { type Design, deriveDesign } from "../../src/config/design.js";
import { resolveConfig } from "../../src/config/resolve.js";
import { Batch, Op } from "../../src/trace/batch.js";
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

/** The steps of a native trace, each write with a fresh value. */
export async function stepsOf(text: string, design: Design) {
  const steps: Step[] = [];
  for await (const batch of accessesOf(text, design)) {
    for (let i = 0; i < batch.count; i++) {
      const gap = batch.gap[i];
      const byte = batch.addressLow[i] % design.wordBytes;
      if (batch.op[i] === Op.Flush) steps.push({ kind: "flush", gap });
      else if (batch.op[i] === Op.Mode) steps.push({ kind: "mode", gap, mode: batch.size[i] });
      else
        steps.push({
          kind: "access",
          gap,
          write: batch.op[i] === Op.Write,
          address: (BigInt(batch.addressHigh[i]) << 32n) + BigInt(batch.addressLow[i] - byte),
          strobes: (ones(batch.size[i]) << BigInt(byte)) & ones(design.wordBytes),
          data: scramble(BigInt(-2 - steps.length), design.wordBytes),
        });
    }
  }
  return steps;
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

export const arraysByName = ({ arrays }: PredictedActivity) =>
  Object.fromEntries(arrays.map((array) => [array.name, array]));
