import type { ResolvedConfig } from "../../../config/types.js";
import { describeCache, pricingNotes } from "../../describe.js";
import { bullets, table } from "../blocks.js";
import type { Section } from "../page.js";
import type { LabelledResult } from "./run-charts.js";

/** Techniques whose rows rest all call the key `wakeCycles`. */
function wakeLatencies(config: ResolvedConfig): number[] {
  return Object.values(config).flatMap((section) => (section as { wakeCycles?: number })?.wakeCycles ?? []);
}

const settings: Record<string, (config: ResolvedConfig) => string | number> = {
  Technology: ({ system }) => system.technology,
  "Clock, MHz": ({ system }) => system.clockMHz,
  "Cycles for an array read": ({ hitCycles }) => hitCycles,
  "Cycles for a memory read": ({ system }) => system.memoryCycles,
  "Cycles for a wake": (config) => wakeLatencies(config).join(" and ") || "-",
  "Leakage asleep, as a share of awake": ({ system }) => system.energy.sleepRatio,
  "Leakage off, as a share of awake": ({ system }) => system.energy.offRatio,
  "Waking a bit, fJ": ({ system }) => system.energy.wakeFjPerBit,
  "Writing a flip-flop, fJ": ({ system }) => system.energy.flopFjPerBit,
  "A flip-flop's leakage, in SRAM bits": ({ system }) => system.energy.flopLeakageBits,
};

/** `designs` has one run of each. */
export function assumptionsSection(designs: readonly LabelledResult[], notes: readonly string[]): Section {
  const results = designs.map(({ result }) => result);
  const caches = designs.map(({ label, result }) => [label, describeCache(result)]);
  const values = Object.entries(settings).map(([name, of]) => [
    name,
    ...results.map(({ config }) => String(of(config))),
  ]);
  return {
    title: "Assumptions",
    lead: "Energy is counts times a table. The core behind a trace waits for every access.",
    body: [
      table([["Design", "Cache"], ...caches], "words"),
      table([["Setting", ...designs.map(({ label }) => label)], ...values]),
      bullets([...notes, ...pricingNotes(results)]),
    ],
  };
}
