import type { ArrayMeter, CountMeter } from "./meters.js";

export interface Port {
  direction: "input" | "output";
  width: number;
  /** The number of its lowest bit. */
  lsb: number;
  /** Declared with a range, even when it is one bit wide, so that templates can index it. */
  vector: boolean;
  summary: string;
  /** An optional input exists only if some part drives it, and an optional output if some part reads it. */
  optional?: boolean;
  /** A pin of the whole cache. */
  external?: boolean;
  /** It takes some bits of another net, or all of them, in place of the net of its own name. */
  slice?: { net: string; lsb: number };
  /** Several parts may drive it, and this operator joins them. */
  merge?: "||" | "&&";
  /** The parameter that gives its width, in a module that has instances of several shapes. */
  parameter?: string;
}

/** `false` stands for a port that this configuration lacks. */
export type Ports = Record<string, Port | false>;

/** A Verilog module: its interface, and the values that its template lays out. */
export interface Module {
  /** The file `<template>.v.hbs`, beside the technique. Its name is the module's too. */
  template: string;
  /** The module's name, if one template makes several modules. */
  name?: string;
  /** Where that file is, if not beside the technique. */
  folder?: string;
  summary: string;
  parameters?: Record<string, number>;
  ports: Ports;
  values?: Record<string, unknown>;
  instances?: Record<string, Instance>;
  /** The state that it holds. Paths are below the module. */
  arrays?: (ArrayMeter | false)[];
  counts?: CountMeter[];
  /** For the data sheet: its handshakes, and its registers. */
  waveforms?: Waveform[];
  registers?: RegisterMap;
  /** More files to generate. Each is `<name><ending>`, from the template of this file name. */
  files?: { ending: string; template: string; values: object }[];
}

export interface Instance {
  module: Module;
  name: string;
  parameters: Record<string, number>;
  /** A Verilog expression for each port. */
  pins: Record<string, string>;
}

export interface Waveform {
  title: string;
  caption: string;
  /** For each pin, a word a cycle: 1, 0, `.` for a value that does not matter, or a label. `~` is a break in time. */
  lanes: Record<string, string>;
}

export interface RegisterMap {
  bits: 32 | 64;
  registers: Register[];
}

/** A register's number is the same in every cache that has it. */
export interface Register {
  name: string;
  index: number;
  summary: string;
  /** For a counter, the event that it counts. */
  event?: string;
}
