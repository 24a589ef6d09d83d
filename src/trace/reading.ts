import { InputError } from "../common/errors.js";
import { atRecord, type Unit } from "./trace.js";

const DEFAULT_CLOCK_MHZ = 1000;

/** What is known of a trace as it is read. */
export interface Reading {
  readonly name: string;
  format: string;
  unit: Unit;
  clockMHz?: number;
  /** If not, a reader may leave the PCs 0. */
  needsPcs: boolean;
  keepsBlocks?: boolean;
  /** Whether numbers without 0x are decimal. */
  isDecimal: boolean;
  /** Of the source, before any unpacking. */
  bytesRead: number;
  remarks: string[];
  /** What was passed over, by its description. */
  passedOver: Map<string, { count: number; firstLine: number }>;
  /** Each is asked for a warning about all that has been read. */
  doubts: (() => { line: number; message: string } | undefined)[];
}

export function startReading(name: string, clockMHz?: number): Reading {
  return {
    name,
    format: "",
    unit: "line",
    clockMHz,
    needsPcs: true,
    isDecimal: false,
    bytesRead: 0,
    remarks: [],
    passedOver: new Map(),
    doubts: [],
  };
}

export function clockOf({ clockMHz = DEFAULT_CLOCK_MHZ }: Reading): number {
  return clockMHz;
}

export function notesOf(reading: Reading): string[] {
  const tallies = [...reading.passedOver].map(([what, { count, firstLine }]) =>
    atRecord(reading, firstLine, `passed over ${what}${count > 1 ? `, and ${count - 1} more like it` : ""}.`),
  );
  const doubts = reading.doubts.flatMap((describe) => describe() ?? []);
  return [
    ...reading.remarks,
    ...tallies,
    ...doubts.map(({ line, message }) => atRecord(reading, line, message)),
  ];
}

export function errorAt(reading: Reading, number: number, message: string): InputError {
  return new InputError(atRecord(reading, number, message));
}
