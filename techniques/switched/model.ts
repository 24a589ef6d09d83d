import {
  type LookupBuffer,
  type LookupPolicy,
  type ModelContext,
  type ModelParts,
  Outcome,
  type Pins,
} from "cachesmith/plugin";

const modeBits = 3;
const withLineBuffer = 4;
const stackEntries = 16;
const deepest = 65535;

/** What the test bench leaves on `lookup_mode_i` in a pop, where it means nothing. */
const modeOfPop = 0b101;

function watchPins(cache: ModelContext, pins: Pins): void {
  const valid = pins.add("lookup_valid_i");
  const pop = pins.add("lookup_pop_i");
  const mode = pins.add("lookup_mode_i", modeBits);
  pins.add("lookup_ready_o").follow(0, "mode_ready_o");
  pins.watch({
    command(command, offered) {
      if (command.kind !== "push" && command.kind !== "pop") return;
      valid.pulse(offered, cache.now);
      pop.set(offered, Number(command.kind === "pop"));
      mode.set(offered, command.kind === "push" ? command.mode : modeOfPop);
    },
  });
}

/** Lets software choose among some lookups, with or without a line buffer, and keeps a stack of its choices. */
export function model(cache: ModelContext, _options: unknown, bases: Record<string, ModelParts>): ModelParts {
  const parallel: LookupPolicy = {
    first: (access, lookup) => lookup.aim(Outcome.Primary, cache.index.setOf(access), cache.array.allWays),
  };
  // By mode. One that is not listed acts as the first.
  const policies = [parallel, bases.predicted.lookup, bases["partial-tag"].lookup];
  const lineBuffer = bases["line-buffer"].buffer as LookupBuffer;
  const saved = new Uint8Array(stackEntries);
  const modeRegister = cache.registers("lookup_mode", 1, modeBits);
  const stack = cache.registers("lookup_stack", stackEntries, modeBits);
  let mode = 0;
  let policy = parallel;
  // Pushes that have had no pop, saved or not.
  let depth = 0;

  function enter(next: number): void {
    modeRegister.load(next);
    mode = next;
    policy = policies[mode & ~withLineBuffer] ?? parallel;
  }

  return {
    lookup: {
      first: (access, lookup) => policy.first(access, lookup),
      next: (access, lookup) => policy.next?.(access, lookup) ?? false,
    },
    // Every push and pop empties it, so it is enough not to load it in the other modes.
    buffer: {
      ...lineBuffer,
      read: (hit, access, output) => (mode & withLineBuffer ? lineBuffer.read(hit, access, output) : output),
      refilled(line) {
        if (mode & withLineBuffer) lineBuffer.refilled?.(line);
      },
    },
    pins: (pins) => watchPins(cache, pins),
    modeStack: {
      push(next) {
        if (depth < stackEntries) {
          stack.write(saved[depth], mode);
          saved[depth] = mode;
          enter(next);
        }
        depth = Math.min(deepest, depth + 1);
      },
      pop() {
        if (depth > 0 && --depth < stackEntries) enter(saved[depth]);
      },
    },
  };
}
