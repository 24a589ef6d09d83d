import {
  bitsFor,
  clock,
  clockAndReset,
  type Design,
  drives,
  flops,
  inEachWay,
  input,
  interval,
  lookupPorts,
  type Module,
  output,
  partialFlops,
  pin,
  reads,
} from "cachesmith/plugin";
import type { Options } from "./keys.js";

const countBits = 9;
const expected = "the way in which the offered request is expected";

function predictedLookup(design: Design, { probe }: Options): Module {
  return {
    template: "predicted-lookup",
    summary: "Lookup policy: in the predicted way first.",
    ports: {
      ...lookupPorts(design, { again: probe !== "all-tags" }),
      predicted_way_i: input(design.ways, expected),
    },
    values: { triesOneTag: probe !== "all-tags", fallsBackPhased: probe === "fallback-phased" },
  };
}

function mruTable(design: Design): Module {
  return {
    template: "mru-table",
    summary: "Predicts the way of each set that was last used.",
    ports: {
      ...clock,
      ...reads(design, "offered_home", "set", "way", "used", "clear"),
      predicted_way_o: output(design.ways, expected),
    },
    arrays: [flops("mru", design.sets, design.wayBits, "$.used_i || $.clear_i")],
  };
}

function pcTable(design: Design, { entries }: Options): Module {
  const pcBits = bitsFor(entries - 1);
  return {
    template: "pc-table",
    summary: "Predicts the way that each instruction last used.",
    ports: {
      ...clockAndReset,
      req_pc_i: pin(input(pcBits, "lowest bits of the instruction's address")),
      ...reads(design, "accept", "way", "used"),
      predicted_way_o: output(design.ways, expected),
    },
    values: { pcBits, tableBits: entries * design.wayBits },
    arrays: [
      flops("pc_table", entries, design.wayBits, "$.used_i", ["table_q"]),
      flops("request_pc", 1, pcBits, "$.accept_i", ["pc_q"]),
    ],
  };
}

function wayCounters(design: Design, config: Options): Module {
  const { ways, wayBits } = design;
  const timer = interval(design, "lookup_timer", config.interval, "accesses");
  return {
    template: "way-counters",
    summary: `Predicts the way that had most hits in the last ${config.interval} accesses.`,
    ports: {
      ...clockAndReset,
      ...timer.ports,
      ...reads(design, "hit_in_place", "way"),
      predicted_way_o: output(design.ways, expected),
      ...drives(design, "hold"),
    },
    values: { ...timer.values, countBits },
    arrays: [
      timer.meter,
      partialFlops("way_counters", [ways, countBits], inEachWay(ways, "count_q"), {
        "$.hit_in_place_i": countBits,
        "$.interval_end": ways * countBits,
      }),
      flops("counter_guess", 1, wayBits, "$.interval_end", ["guess_q"]),
    ],
  };
}

function wayHint(design: Design): Module {
  return {
    template: "way-hint",
    summary: "Predicts the way that comes with the request.",
    ports: {
      req_way_i: pin(input(design.wayBits, "the way in which the line is expected")),
      predicted_way_o: output(design.ways, expected),
    },
    values: { namesMissingWays: design.ways < 2 ** design.wayBits },
  };
}

const predictors = { mru: mruTable, pc: pcTable, counter: wayCounters, hint: wayHint };

export function rtl(design: Design, options: Options): Module[] {
  return [predictedLookup(design, options), predictors[options.source](design, options)];
}
