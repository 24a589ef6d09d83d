import { clock, drives, event, flops, reads } from "cachesmith/plugin";

/** @type {import("cachesmith/plugin").Technique["rtl"]} */
export function rtl(design, { hitsProtect }) {
  return {
    template: "my-policy",
    summary: "Replaces the way after the one that was used last.",
    ports: {
      ...clock,
      ...reads(design, "set", "way", "line_write", "clear", { hit_in_place: hitsProtect }),
      ...reads(design, "picking", "valid", "candidates?"),
      ...drives(design, "victim"),
      event_my_policy_victim_o: event("a valid line is chosen to make room"),
    },
    values: { hitsProtect },
    arrays: [flops("last_used", design.sets, design.ways, "$.last_we", ["last_q"])],
  };
}
