import { clock, type Design, drives, field, type Module, reads, withTables } from "cachesmith/plugin";

export function plru(design: Design): Module {
  const { ways, wayBits } = design;
  const nodes = Array.from({ length: ways - 1 }, (_, node) => {
    const depth = Math.floor(Math.log2(node + 1));
    const span = ways >> depth;
    const first = (node + 1 - 2 ** depth) * span;
    return { below: field("way_i", first, span), lowerHalf: field("way_i", first, span / 2) };
  });
  const paths = Array.from({ length: ways }, (_, way) =>
    Array.from({ length: wayBits }, (_, depth) => {
      const node = 2 ** depth - 1 + (way >> (wayBits - depth));
      const inUpperHalf = (way >> (wayBits - depth - 1)) & 1;
      return `${inUpperHalf ? "" : "!"}tree[${node}]`;
    }).join(" && "),
  );
  const module: Module = {
    template: "plru",
    summary: "Replaces the way that a binary tree of recent uses points to.",
    ports: {
      ...clock,
      ...reads(design, "way", "line_write", "clear", "hit_in_place"),
      ...drives(design, "victim"),
    },
    values: { nodes, paths, treeBits: nodes.length },
  };
  return withTables(design, module, [{ array: "recency", name: "tree", bits: nodes.length }]);
}
