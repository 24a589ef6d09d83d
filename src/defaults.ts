// What a cache does where no technique says otherwise. Each gives way to whatever provides its first capability.

import { ageOrder } from "./hardware/core/age-order.js";
import { parallelLookup } from "./hardware/core/parallel-lookup.js";
import { placement } from "./hardware/core/placement.js";
import { defineTechnique } from "./plugin/define.js";

export const parallel = defineTechnique({
  name: "parallel",
  apiVersion: 1,
  chosenBy: "lookup.kind",
  provides: ["lookup", "whole-set-lookup"],
  describe: () => false,
  rtl: parallelLookup,
});

export const homePlacement = defineTechnique({
  name: "home-placement",
  apiVersion: 1,
  provides: ["placement"],
  describe: () => false,
  rtl: placement,
});

export const lru = defineTechnique({
  name: "lru",
  apiVersion: 1,
  chosenBy: "replacement",
  select: (): { hitsRenew: boolean } => ({ hitsRenew: true }),
  provides: ({ hitsRenew }) => ["replacement", "age-order", hitsRenew && "recency-order"],
  traits: ({ hitsRenew }) => ({ hitsKeepAge: !hitsRenew }),
  describe: () => false,
  rtl: (design, options) => [design.ways > 1 && ageOrder(design, options)],
});

export const nativeRequests = defineTechnique({
  name: "native-requests",
  apiVersion: 1,
  chosenBy: "cpuPort",
  as: "native",
  provides: ["cpu-port", "request-sideband"],
  describe: () => false,
});

export const nativeMemory = defineTechnique({
  name: "native-memory",
  apiVersion: 1,
  chosenBy: "memoryPort",
  as: "native",
  provides: ["memory-port"],
  *check(_, { config: { busBytes }, lineBytes }) {
    if (busBytes !== undefined && busBytes !== lineBytes) {
      yield {
        key: "busBytes",
        reason: "the native memory port is a line wide. Choose a bus with memoryPort, or remove busBytes.",
      };
    }
  },
  describe: () => false,
});
