import {
  type Access,
  type ModelContext,
  type ModelParts,
  type Observer,
  Outcome,
  type Pins,
  registerBits,
} from "cachesmith/plugin";
import type { Options } from "./keys.js";

/** Where a guess comes from. */
interface WaySource extends Observer {
  guess(access: Access, set: number): number;
  /** If it comes with the request. */
  pins?(pins: Pins): void;
}

/** An input that each request sets. */
function requestPin(name: string, bits: number, valueIn: (access: Access) => number): WaySource["pins"] {
  return (pins) => {
    const pin = pins.add(name, bits);
    pins.watch({ request: (access, offered) => pin.set(offered, valueIn(access)) });
  };
}

/** Guesses the way of the set that was last used. */
function mruTable(cache: ModelContext): WaySource {
  const { sets, ways } = cache.design;
  const table = new Uint8Array(sets);
  const registers = cache.registers("mru", sets, registerBits(ways - 1));
  function used(set: number, way: number): void {
    registers.write(table[set], way);
    table[set] = way;
  }
  return { guess: (_access, set) => table[set], used, cleared: (set) => used(set, 0) };
}

/** Guesses the way that was last used from a PC with the same low bits. */
function pcTable(cache: ModelContext, { entries }: Options): WaySource {
  const table = new Uint8Array(entries);
  const tableRegisters = cache.registers("pc_table", entries, registerBits(cache.design.ways - 1));
  const entryRegister = cache.registers("request_pc", 1, registerBits(entries - 1));
  let entry = 0;
  return {
    guess: () => table[entry],
    pins: requestPin("req_pc_i", cache.design.traits.pcBits, ({ pc }) => pc & (entries - 1)),
    accepted({ pc }) {
      entry = pc & (entries - 1);
      entryRegister.load(entry);
    },
    used(_set, way) {
      tableRegisters.write(table[entry], way);
      table[entry] = way;
    },
  };
}

const counterBits = 9;

/** Guesses the way that had most hits in the interval before. */
function wayCounters(cache: ModelContext, { interval }: Options): WaySource {
  const { ways } = cache.design;
  const hits = new Uint16Array(ways);
  let best = 0;
  const intervals = cache.everyAccesses({ timer: "lookup_timer", length: interval, onEnd });
  const counters = intervals.clearedRegisters("way_counters", ways, counterBits);
  const bestRegister = cache.registers("counter_guess", 1, registerBits(ways - 1));

  function onEnd(): void {
    best = hits.indexOf(Math.max(...hits));
    bestRegister.load(best);
    hits.fill(0);
  }

  return {
    guess: () => best,
    hit({ way }) {
      const before = hits[way];
      hits[way] = Math.min(2 ** counterBits - 1, before + 1);
      counters.write(counterBits, before, hits[way]);
    },
  };
}

/** Guesses the way that comes with the request. */
function wayHint({ design: { ways, wayBits } }: ModelContext): WaySource {
  return {
    guess: ({ hint }) => (hint < ways ? hint : 0),
    pins: requestPin("req_way_i", wayBits, ({ hint }) => hint),
  };
}

const sources = { mru: mruTable, pc: pcTable, counter: wayCounters, hint: wayHint };

/** Reads the data of one guessed way first. */
export function model(cache: ModelContext, options: Options): ModelParts {
  const { index, array } = cache;
  const source = sources[options.source](cache, options);
  const readsAllTags = options.probe === "all-tags";
  const retriesWithData = options.probe === "way";
  let guessed = 0;
  return {
    lookup: {
      first(access, lookup) {
        const set = index.setOf(access);
        guessed = 1 << source.guess(access, set);
        lookup.aim(Outcome.Primary, set, readsAllTags ? array.allWays : guessed, guessed);
      },
      next(_access, lookup) {
        if (readsAllTags || lookup.position++ > 0) return false;
        const others = array.allWays & ~guessed;
        lookup.aim(Outcome.Primary, lookup.set, others, retriesWithData ? others : 0);
        return true;
      },
    },
    observer: source,
    pins: source.pins,
    repeatable: options.source === "mru",
  };
}
