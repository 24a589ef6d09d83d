/** How a broken rule is reported. In `what`, `$` stands for the pin or channel that the template names. */
export type Rule = readonly [what: string, expected: string, got: string];

/** The module of the test bench that drives and watches a technique's pins. docs/cosimulation.md has its duties. */
export interface BenchPart {
  /** The file `<template>.v.hbs`, beside the technique. */
  template: string;
  /** Where that file is, if not beside the technique. */
  folder?: string;
  values?: Record<string, unknown>;
  /** Matches the cache's inputs that it drives. An input that no part drives is held at 0. */
  drives?: RegExp;
  /** Matches the outputs that may be X while they are not valid. Any other must never be. */
  payload?: RegExp;
  /** By the name that the template gives to `monitor.broken`. */
  rules?: Record<string, Rule>;
}
