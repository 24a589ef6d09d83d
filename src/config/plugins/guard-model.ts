import { hasWay } from "../../common/model.js";
import { listOf, nearest, quoteValue } from "../../common/wording.js";
import type { ModelParts, Reconfiguration, Replacement } from "../../contracts/model.js";
import type { ModelContext } from "../../contracts/model-context.js";
import type { Technique } from "../../contracts/technique.js";
import { isSection } from "../resolve.js";
import type { Guard } from "./guard.js";

type Model = NonNullable<Technique["model"]>;

/** Each extension point, with the methods that it cannot do without. */
const needs: Record<keyof ModelParts, string[]> = {
  lookup: ["first"],
  buffer: ["answers", "read", "write"],
  victimCache: ["keep", "take"],
  placement: ["chooseWay", "nextSet", "written"],
  availableWays: [],
  replacement: ["victim"],
  beforeRefill: [],
  blockedByWrites: [],
  power: ["wake"],
  observer: [],
  modes: ["enter"],
  modeStack: ["push", "pop"],
  cpuBus: [],
  memoryBus: [],
  pins: [],
  repeatable: [],
  fastPath: [],
};

function checkParts(parts: unknown): void {
  if (!isSection(parts) || parts instanceof Promise)
    throw new Error("it must return an object of parts, such as { replacement: { victim } }.");
  const known = Object.keys(needs);
  for (const [name, part] of Object.entries(parts)) {
    if (!known.includes(name)) {
      const meant = nearest(name, known);
      throw new Error(
        `there is no part ${name}. ${meant ? `Did you mean ${meant}?` : `There are ${listOf(known, "and")}.`}`,
      );
    }
    const lacking = needs[name as keyof ModelParts].find(
      (method) => typeof Object(part)[method] !== "function",
    );
    if (part !== undefined && lacking) throw new Error(`${name} needs the function ${lacking}.`);
  }
}

/** A wrong way would not fail, but spoil the cache's state in silence. */
function checkedVictim({ victim }: Replacement): Replacement["victim"] {
  return (set, ways) => {
    const way = victim(set, ways);
    if ((way & 31) === way && hasWay(ways, way)) return way;
    throw new Error(
      `it must return the number of a way in the mask 0b${(ways >>> 0).toString(2)}, not ${quoteValue(way)}.`,
    );
  };
}

function guardedSteps(guard: Guard, steps: Reconfiguration): Reconfiguration {
  const { flush, ...rest } = guard.object("a reconfiguration", steps);
  return { ...rest, flush: flush && guard.object("a selective flush", flush) };
}

/** The context, which guards the functions that it is given. */
function guardedContext(guard: Guard, cache: ModelContext): ModelContext {
  const guarded: Partial<ModelContext> = {
    countingRegister: (name, period, steps) =>
      cache.countingRegister(name, period, guard.hook("countingRegister", steps)),
    beforeReport: (handIn) => cache.beforeReport(guard.hook("beforeReport", handIn)),
    everyAccesses: (options) => cache.everyAccesses(guard.object("everyAccesses", options)),
    everyCycles: (options) =>
      cache.everyCycles({
        ...guard.object("everyCycles", options),
        idle: options.idle && guard.object("everyCycles.idle", options.idle),
      }),
    reconfiguration: (start) =>
      cache.reconfiguration(guard.hook("reconfiguration", () => guardedSteps(guard, start()))),
  };
  return Object.assign(Object.create(cache), guarded);
}

export function guardModel(guard: Guard, model: Model): Model {
  return guard.hook<Model>("model", (cache, options, bases) => {
    const given = model(guardedContext(guard, cache), options, bases);
    checkParts(given);
    const parts: ModelParts = Object.fromEntries(
      Object.entries(given).map(([name, part]) => {
        if (typeof part === "function") return [name, guard.hook(name, part.bind(given))];
        return [name, isSection(part) ? guard.object(name, part) : part];
      }),
    );
    const { replacement, modes, pins } = parts;
    if (pins)
      parts.pins = (all) => pins({ ...all, watch: (one) => all.watch(guard.object("pins.watch", one)) });
    if (replacement) replacement.victim = guard.hook("replacement.victim", checkedVictim(replacement));
    if (modes) {
      const { enter } = modes;
      modes.enter = guard.hook("modes.enter", (mode) => guardedSteps(guard, enter(mode)));
    }
    return parts;
  });
}
