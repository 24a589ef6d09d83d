import type { Keys } from "../../src/contracts/samples.js";
import { type Subject, subjectOf } from "../subject.js";
import { bounds } from "./harness.js";
import { Model } from "./model.js";
import type { Finding } from "./prove.js";

/** An edit to the Verilog that must break a property. */
interface Fault {
  /** The property, if the fault is not named for it. */
  breaks?: string;
  config: Keys;
  from: string;
  to: string;
}

const plain = { size: 4, ways: 2, lineBytes: 1, addressBits: 3 } as const;
const levels = { count: 2, directory: "vsl", wakeCycles: 2, controller: false } as const;
const withLevels = { ...plain, size: 2, ways: 1, levels } as const;

const overlap = {
  ...plain,
  size: 1,
  ways: 1,
  missesInFlight: 2,
  writeBuffer: 2,
  earlyRestart: true,
} as const;

const depth = 30;

/** At least one for each property, to show that it can fail. */
export const faults: Record<string, Fault> = {
  read_returns_last_write: {
    config: { ...plain, setBuffer: "write-back" },
    from: "assign drain_o = forget;",
    to: "assign drain_o = 1'b0;",
  },
  flush_saves_last_write: { config: plain, from: "wire soiled = write_hit_i || ", to: "wire soiled = " },
  no_line_held_twice: {
    config: withLevels,
    from: "assign invalidate_o = displaced || found;",
    to: "assign invalidate_o = displaced;",
  },
  directory_equals_contents: { config: withLevels, from: "moved & ~moved_bit", to: "moved" },
  at_most_one_lab_zero: {
    config: { ...plain, setBuffer: "write-through" },
    from: "lab_q <= ~(",
    to: "lab_q <= lab_q & ~(",
  },
  nothing_asleep_touched: { config: withLevels, from: "(already_woken && settled_o)", to: "already_woken" },
  "a read that passes its line in the write buffer": {
    breaks: "read_returns_last_write",
    config: { ...overlap, writePolicy: "write-through", writeAllocate: false },
    from: " && !(|holders) && !offering_q;",
    to: " && !offering_q;",
  },
  bounded_response: {
    config: overlap,
    from: "wire drains = !reads && |used_q;",
    to: "wire drains = !reads && |used_q && !(|holders);",
  },
  bounded_flush_start: {
    config: overlap,
    from: "wire gives_way = flush_valid_i || ",
    to: "wire gives_way = (flush_valid_i && engine_free_i) || ",
  },
};

export function withFault(label: string): Subject {
  const { config, from, to } = faults[label];
  const subject = subjectOf(label, config);
  const places = [...subject.files.values()].join("").split(from).length - 1;
  if (places !== 1)
    throw new Error(`The fault for ${label} edits "${from}", which is in ${places} places, not 1.`);
  return {
    ...subject,
    files: new Map([...subject.files].map(([name, text]) => [name, text.replace(from, to)])),
  };
}

/** The proof must fail, and a run from reset must break that very property. */
export function catchFault(name: string): Promise<Finding> {
  const label = faults[name].breaks ?? name;
  return Model.use(withFault(name), async (model) => {
    const bound = bounds[label as keyof typeof bounds];
    if (bound !== undefined) {
      const good = (await model.searchFromAnywhere(label, bound + 2)) !== undefined;
      return {
        label,
        verdict: good ? `can exceed ${bound} cycles, as it should` : "PROVED in spite of its fault",
        good,
      };
    }
    if (!(await model.induct())) return { label, verdict: "PROVED in spite of its fault", good: false };
    const cycle = await model.search(label, depth);
    const good = cycle !== undefined;
    return {
      label,
      verdict: good ? `fails in cycle ${cycle}, as it should` : `HOLDS to depth ${depth}`,
      good,
    };
  });
}
