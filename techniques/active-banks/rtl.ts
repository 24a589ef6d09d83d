import {
  bitsFor,
  concat,
  type Design,
  drives,
  flops,
  literal,
  type Module,
  reads,
  slice,
  wakeStallPorts,
} from "cachesmith/plugin";
import type { Options } from "./keys.js";

export function activeBanks(design: Design, config: Options): Module {
  const { banks: groups, successors, source } = config;
  const groupBits = bitsFor(groups - 1);
  const listBits = successors * groupBits;
  const learns = source === "learned" && successors > 0;
  const timed = design.traits.rowWakeCycles > 1;
  const following = (group: number): number[] =>
    Array.from({ length: successors }, (_, step) => (group + 1 + step) % groups);
  const table = config.table ?? Array.from({ length: groups }, (_, group) => following(group));
  const firstAwake = Array.from({ length: groups }, (_, group) =>
    Number(group === 0 || table[0].includes(group)),
  );
  return {
    template: "active-banks",
    summary: `Power policy: of ${groups} groups of sets, the one in use and its ${successors} likely successors.`,
    ports: {
      ...wakeStallPorts(design),
      array_set_i: false,
      group_i: slice("array_set", design.indexBits - groupBits, groupBits, "group of the set that is needed"),
      first_group_i:
        design.config.fastWrites &&
        slice("first_set", design.indexBits - groupBits, groupBits, "group of the offered request"),
      ...reads(design, "lookup_wanted", "set_wanted", { resetting: timed }),
      ...drives(design, { settled: timed, blocked_by_writes: design.config.fastWrites }, "tag_low_power"),
    },
    values: {
      groups,
      groupBits,
      groupSets: design.sets / groups,
      successors,
      listBits,
      learns,
      timed,
      shifts: successors > 1,
      firstAwake: `${groups}'b${firstAwake.reverse().join("")}`,
      lists: table
        .map((list, group) => ({
          group,
          list: concat(...list.map((to) => literal(groupBits, to)).reverse()),
        }))
        .reverse(),
    },
    arrays: [
      flops("banks_state", 1, groups + groupBits, "$.switching", ["awake_q", "current_q"]),
      learns && flops("successors", groups, listBits, "$.learning", ["lists_q"]),
    ],
  };
}
