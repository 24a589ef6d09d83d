import { clock, drives, event, reads, withTables } from "cachesmith/plugin";

/** @type {import("cachesmith/plugin").Technique["rtl"]} */
export function rtl(design, { hitsProtect }) {
  const module = {
    template: "my-policy",
    summary: "Replaces the way after the one that was used last.",
    ports: {
      ...clock,
      ...reads(design, "way", "line_write", "clear", { hit_in_place: hitsProtect }),
      ...reads(design, "picking", "valid", "candidates?"),
      ...drives(design, "victim"),
      event_my_policy_victim_o: event("a valid line is chosen to make room"),
    },
    values: { hitsProtect },
  };
  return withTables(design, module, [{ array: "last_used", name: "last", bits: design.ways }]);
}
