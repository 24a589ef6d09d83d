import { clock, type Design, drives, event, type Module, reads, withTables } from "cachesmith/plugin";

export function rtl(design: Design, { rrpvBits }: { rrpvBits: number }): Module {
  const tableBits = design.ways * rrpvBits;
  const module: Module = {
    template: "srrip",
    summary: "Replaces the first line whose next use is predicted to be the most distant.",
    ports: {
      ...clock,
      ...reads(design, "way", "line_write", "hit_in_place", "clear", "picking", "valid", "candidates?"),
      ...drives(design, "victim"),
      event_srrip_aging_o: event("a set ages to find a victim"),
    },
    values: { rrpvBits, tableBits, long: 2 ** rrpvBits - 2 },
  };
  return withTables(design, module, [{ array: "rrpv", name: "rrpv", bits: tableBits }]);
}
