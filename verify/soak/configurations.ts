import { Dice } from "../../sim/dice.js";
import { resolveConfig } from "../../src/config/resolve.js";
import type { CacheConfig } from "../../src/config/types.js";
import { InputError } from "../../src/errors.js";

type Part = Partial<CacheConfig>;

/** Draws some keys. Windows and intervals are short, so that they end in the middle of all else. */
type Drawer = (dice: Dice) => Part;

const wakeCycles = (dice: Dice): number => dice.pick([1, 1, 2, 3, 7]);
const interval = (dice: Dice): number => dice.pick([1, 2, 3, 5, 8, 16, 50]);

const lookups: Drawer[] = [
  () => ({ lookup: { kind: "phased" } }),
  ...(["none", "priority", "promote"] as const).map(
    (placement) => (): Part => ({ lookup: { kind: "sequential", placement } }),
  ),
  ...(["mru", "pc", "counter", "hint"] as const).map(
    (source) =>
      (dice: Dice): Part => ({
        lookup: {
          kind: "predicted",
          source,
          probe: dice.pick(["way", "fallback-phased", "all-tags"] as const),
          ...(source === "pc" && { entries: dice.pick([2, 4, 16]) }),
          // The longest lets a counter reach its top.
          ...(source === "counter" && { interval: dice.chance(25) ? 3000 : interval(dice) }),
        },
      }),
  ),
  (dice) => ({ lookup: { kind: "partial-tag", bits: 1 + dice.below(4) } }),
  (dice) => ({ lookup: { kind: "limited", interval: interval(dice), victims: dice.pick([0, 1, 2, 3, 4]) } }),
  (dice) => ({ lookup: { kind: "switched", bits: 1 + dice.below(4) } }),
];

function levels(dice: Dice): Part {
  const directory = dice.pick(["none", "nod", "vsl", "vsl"] as const);
  const unit = dice.pick(["cycles", "accesses"] as const);
  const growAbove = dice.pick([0, 30, 50, 80, 100]);
  const controller = {
    unit,
    interval: interval(dice) * (unit === "cycles" ? 7 : 1),
    growAbove,
    shrinkBelow: dice.below(growAbove + 1),
    counts: dice.pick(["active", "memory"] as const),
  };
  return {
    levels: {
      count: dice.pick([2, 2, 3, 3, 4]),
      directory,
      steer: directory === "vsl" && dice.chance(50),
      wakeCycles: wakeCycles(dice),
      wake: dice.pick(["set", "set", "bank"] as const),
      controller: dice.chance(70) && controller,
    },
  };
}

function drowsy(dice: Dice): Part {
  return {
    retention: {
      kind: "drowsy",
      policy: dice.pick(["simple", "noaccess"] as const),
      window: dice.pick([4, 5, 9, 16, 41, 200]),
      wakeCycles: wakeCycles(dice),
      tags: dice.pick(["awake", "drowsy"] as const),
      wakeAhead: dice.pick(["none", "next-line"] as const),
    },
  };
}

function decay(dice: Dice): Part {
  return {
    retention: { kind: "decay", window: dice.pick([16, 20, 32, 100, 400]), wakeCycles: wakeCycles(dice) },
  };
}

function groups(dice: Dice): Part {
  const banks = dice.pick([2, 4, 4, 8]);
  const successors = dice.below(Math.min(4, banks - 1));
  const table = Array.from({ length: banks }, () =>
    Array.from({ length: successors }, () => dice.below(banks)),
  );
  const source = successors > 0 && dice.chance(40) ? { source: "profile" as const, table } : {};
  return { retention: { kind: "banks", banks, successors, wakeCycles: wakeCycles(dice), ...source } };
}

function resizeSets(dice: Dice): Part {
  const accesses = 1 + interval(dice);
  const missBound = 1 + dice.below(Math.ceil(accesses / 2));
  const sizes = { minSize: dice.pick([1, 16, 64]), factor: dice.pick([2, 2, 4, 8]) };
  return { resize: { kind: "sets", interval: accesses, missBound, ...sizes, wakeCycles: wakeCycles(dice) } };
}

function missTags(dice: Dice): Part {
  const growAbove = dice.below(4);
  const bounds = { growAbove, shrinkBelow: 1 + dice.below(growAbove + 1) };
  return {
    resize: { kind: "miss-tags", interval: 2 * interval(dice), ...bounds, wakeCycles: wakeCycles(dice) },
  };
}

const nothing: Drawer = () => ({});
const drowsyLevels: Drawer = (dice) => ({ ...levels(dice), ...drowsy(dice) });

const buffers: Drawer[] = [
  () => ({ setBuffer: "write-back" }),
  () => ({ setBuffer: "none", lineBuffer: true }),
  () => ({ setBuffer: "write-through" }),
  nothing,
];
const readers = [...buffers, ...lookups, ...buffers];

/** Configurations take these in turn, and each theme its techniques and partners, so that no pair is left to luck. */
const themes: [techniques: Drawer[], partners: Drawer[]][] = [
  [[levels], buffers],
  [[nothing, ...lookups], [nothing]],
  [[drowsy], readers],
  [[decay], readers],
  [[levels], [nothing]],
  [[groups], readers],
  [[resizeSets], readers],
  [[missTags], readers],
  [[drowsyLevels], buffers],
  [lookups, [nothing]],
];

/** The caches are tiny, since those meet their corners soonest and build and run fastest. */
function core(dice: Dice): CacheConfig {
  const ways = dice.pick([1, 2, 2, 2, 3, 3, 4, 4, 4, 5, 8]);
  const sets = dice.pick([1, 2, 4, 4, 8, 8, 16]);
  const lineBytes = dice.pick([1, 4, 4, 8, 8, 8, 16, 16, 32]);
  const axi = dice.chance(35);
  return {
    name: dice.pick(["cache", "l1", "Soak_2"]),
    size: sets * ways * lineBytes,
    ways,
    lineBytes,
    wordBytes: Math.min(lineBytes, dice.pick([1, 2, 4, 4, 8, 8, 32])),
    addressBits: dice.pick([Math.log2(sets * lineBytes) + 3, 16, 32, 32, 48, 64]),
    ...(dice.chance(25) && { banks: dice.pick([2, 4]) }),
    replacement: dice.pick(["lru", "lru", "fifo", "plru", "random"] as const),
    writePolicy: dice.chance(75) ? "write-back" : "write-through",
    writeAllocate: dice.chance(75),
    hitCycles: dice.pick([1, 1, 1, 2, 3]),
    setBuffer: dice.pick(["none", "none", "write-through", "write-back"] as const),
    lineBuffer: dice.chance(30),
    cpuPort: dice.chance(30) ? "axi4-lite" : "native",
    memoryPort: axi ? "axi4" : "native",
    ...(axi && { busBytes: Math.max(1, lineBytes >> dice.below(4)) }),
    controlPort: dice.chance(40),
    system: { memoryCycles: dice.pick([1, 1, 2, 3, 6]) },
  };
}

function isValid(config: CacheConfig): boolean {
  try {
    resolveConfig(config);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Draws that fail before a technique and its partner are taken to exclude each other. */
const patience = 300;

/** The configuration of this number in a soak. All else is drawn again until the techniques fit it. */
export function randomConfig(seed: number, number: number): CacheConfig {
  const dice = new Dice(seed, number);
  const [techniques, partners] = themes[number % themes.length];
  // The first term staggers the themes, so that a short soak has many partners too.
  const turn = 3 * (number % themes.length) + seed + Math.floor(number / themes.length);
  const technique = techniques[turn % techniques.length];
  for (let draws = 0; ; draws++) {
    const partner = draws < patience ? partners[turn % partners.length] : nothing;
    const config = { ...core(dice), ...partner(dice), ...technique(dice) };
    if (isValid(config)) return config;
  }
}
