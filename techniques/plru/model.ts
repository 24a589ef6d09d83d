import type { ModelContext, ModelParts } from "cachesmith/plugin";

/** Gives up the way that a binary tree points to. */
export function model(cache: ModelContext): ModelParts {
  const { sets, ways } = cache.design;
  // A bit for each node. The root is 1, node n has children 2n and 2n + 1, and way w is leaf ways + w.
  const trees = new Int32Array(sets);
  const registers = cache.table("recency", sets, ways - 1);

  function write(set: number, tree: number): void {
    registers.write(trees[set], tree);
    trees[set] = tree;
  }

  function pointAway(set: number, way: number): void {
    let tree = trees[set];
    for (let child = ways + way; child > 1; child >>= 1) {
      const parent = 1 << (child >> 1);
      tree = (child & 1) === 0 ? tree | parent : tree & ~parent;
    }
    write(set, tree);
  }

  function victim(set: number): number {
    let node = 1;
    while (node < ways) node = 2 * node + ((trees[set] >>> node) & 1);
    return node - ways;
  }

  return {
    replacement: { victim, hit: pointAway, written: pointAway, cleared: (set) => write(set, 0) },
    repeatable: true,
  };
}
