import type { ActiveTechnique, Capability } from "../../contracts/technique.js";

const otherJobs = "";

/** What the provider of each does. Techniques are built in this order. */
const jobs: Record<string, string> = {
  lookup: "decide where a line is looked for",
  "whole-set-lookup": "read whole sets",
  placement: "decide where a line goes",
  replacement: "choose the victim",
  "age-order": "keep the ways in order of age",
  "recency-order": "keep the ways in order of use",
  "hit-buffer": "answer hits from a buffer",
  "row-power": "drive the rows' power",
  "set-power": "decide which sets are in use",
  [otherJobs]: "",
  "cpu-port": "take the requests",
  "request-sideband": "carry more than address and data with a request",
  "memory-port": "talk to memory",
  "command-port": "take the commands",
};

/** Completes "it would ...". */
export function jobOf(capability: Capability): string {
  return jobs[capability] ?? `provide ${capability}`;
}

export function capabilityOrder({ provides }: ActiveTechnique): number {
  const order = Object.keys(jobs);
  const places = provides.map((capability) => order.indexOf(capability)).filter((place) => place >= 0);
  return places.length > 0 ? Math.min(...places) : order.indexOf(otherJobs);
}
