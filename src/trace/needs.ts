import { InputError } from "../common/errors.js";
import type { Design } from "../contracts/design.js";
import { type Batch, Op } from "./batch.js";
import { atRecord, type Trace } from "./trace.js";

/** Something that a technique needs of a trace. It sees every batch, and then the end. */
export interface Need {
  check(batch: Batch): void;
  finish(): void;
}

type Warn = (message: string) => void;

/** A field that has not turned up in this many references is taken to be absent, so a long trace fails early. */
const PATIENCE = 100_000;

interface Field {
  /** The references of the kinds up to this one should have it. */
  lastOp: Op;
  isIn(batch: Batch, index: number): boolean;
  /** What to say if no reference has it, and if only some do. */
  absent: string;
  patchy: string;
}

function needField(field: Field, trace: Trace, warn: Warn): Need {
  let isFound = false;
  let lacking = 0;
  let firstLine = 0;
  const refuse = (): never => {
    throw new InputError(atRecord(trace, firstLine, field.absent));
  };
  return {
    check(batch): void {
      for (let index = 0; index < batch.count; index++) {
        if (batch.op[index] > field.lastOp) continue;
        if (field.isIn(batch, index)) isFound = true;
        else if (lacking++ === 0) firstLine = batch.line[index];
        else if (lacking === PATIENCE && !isFound) refuse();
      }
    },
    finish(): void {
      if (lacking === 0) return;
      if (!isFound) refuse();
      const others = lacking > 1 ? ` So it is for ${lacking - 1} more.` : "";
      warn(atRecord(trace, firstLine, `${field.patchy}${others}`));
    },
  };
}

export const HOW_TO_GET_PCS =
  "Record the program with cachesmith trace record, or add pc=ADDRESS to each read and write.";

/** `user` is whatever needs them. A fetch's PC is its own address. */
export function needPcs(user: string, trace: Trace, warn: Warn): Need {
  const field: Field = {
    lastOp: Op.Write,
    isIn: ({ pcLow, pcHigh }, index) => (pcLow[index] | pcHigh[index]) !== 0,
    absent: `the reads and writes have no PC, which ${user} needs. ${HOW_TO_GET_PCS}`,
    patchy: "this reference has no PC, so 0 is used.",
  };
  return needField(field, trace, warn);
}

const HOW_TO_GET_HINTS =
  "cachesmith profile CONFIG TRACE --out FILE writes a trace with hints for this cache.";

function needHints({ ways }: Design, trace: Trace, warn: Warn): Need {
  const field: Field = {
    lastOp: Op.Fetch,
    isIn({ way, line }, index) {
      if (way[index] <= ways) return way[index] > 0;
      const message = `the hint is way=${way[index] - 1}, but this cache has ways 0 to ${ways - 1}.`;
      throw new InputError(atRecord(trace, line[index], `${message} ${HOW_TO_GET_HINTS}`));
    },
    absent: `the references have no way=N, which lookup.source hint needs. ${HOW_TO_GET_HINTS}`,
    patchy: "this reference has no hint, so way 0 is tried first.",
  };
  return needField(field, trace, warn);
}

function wantPush({ name }: Trace, warn: Warn): Need {
  let isFound = false;
  return {
    check({ op, count }): void {
      isFound ||= op.subarray(0, count).includes(Op.Push);
    },
    finish(): void {
      if (isFound) return;
      warn(
        `${name} has no push record, so this switched cache runs as parallel. cachesmith profile CONFIG TRACE --out FILE writes a trace that has them.`,
      );
    },
  };
}

export function takesHints({ traits }: Design): boolean {
  return traits.wayHints;
}

export function takesPcs({ traits }: Design): boolean {
  return traits.pcBits > 0;
}

/** What this cache needs of a trace besides addresses, if anything. */
export function needOf(design: Design, trace: Trace, warn: Warn): Need | undefined {
  if (design.traits.modeStack) return wantPush(trace, warn);
  if (takesHints(design)) return needHints(design, trace, warn);
  if (takesPcs(design)) return needPcs("lookup.source pc", trace, warn);
  return undefined;
}
