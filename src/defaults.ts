// What a cache does where no technique says otherwise. Each gives way to whatever provides its first capability.

import { packagePath } from "./common/package.js";
import { ageOrder } from "./hardware/core/age-order.js";
import { parallelLookup } from "./hardware/core/parallel-lookup.js";
import { placement } from "./hardware/core/placement.js";
import { defineTechnique } from "./plugin/define.js";

const folder = packagePath("sim", "bench");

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
  model: (cache, options) => ({ replacement: cache.lru(options), repeatable: true }),
  rtl: (design, options) => [design.ways > 1 && ageOrder(design, options)],
});

export const nativeRequests = defineTechnique({
  name: "native-requests",
  apiVersion: 1,
  chosenBy: "cpuPort",
  as: "native",
  provides: ["cpu-port", "request-sideband"],
  describe: () => false,
  bench: () => ({
    folder,
    template: "native-requests",
    drives: /^(req_(valid|write|addr|wdata|wstrb|pc|way|id)|resp_ready)_i$/,
    payload: /^resp_(rdata|id)_o$/,
  }),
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
  bench: () => ({
    folder,
    template: "native-memory",
    drives: /^mem_(req_ready|resp_valid|resp_rdata)_i$/,
    payload: /^mem_req_(write|addr|wdata|wstrb)_o$/,
  }),
});

export const commandPins = defineTechnique({
  name: "command-pins",
  apiVersion: 1,
  provides: ["command-port"],
  describe: () => false,
  bench: ({ traits }) => ({
    folder,
    template: "command-pins",
    drives: traits.modes > 0 ? /^(flush_valid|mode_valid|mode)_i$/ : /^flush_valid_i$/,
  }),
});
