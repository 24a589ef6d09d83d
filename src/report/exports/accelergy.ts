import { stringify } from "yaml";
import type { ArrayActivity } from "../../contracts/activity.js";
import { priceArrays } from "../../power/energy.js";
import { loadTechnology, type Technology } from "../../power/technology.js";
import type { Result } from "../../result/result.js";

const version = 0.4;

interface Action {
  name: string;
  counts: number;
  /** What the array does in one such action. */
  once: Partial<ArrayActivity>;
}

function sramActions({ bits, reads, writes, bitsWritten, ...array }: ArrayActivity): Action[] {
  return [
    { name: "read", counts: reads, once: { reads: 1 } },
    // Writes differ in width, so this is the run's mean write.
    { name: "write", counts: writes, once: { writes: 1, bitsWritten: writes ? bitsWritten / writes : bits } },
    { name: "wake", counts: array.wakes, once: { wakes: 1 } },
    { name: "leak_awake", counts: array.awakeRowCycles, once: { awakeRowCycles: 1 } },
    { name: "leak_asleep", counts: array.sleepRowCycles, once: { sleepRowCycles: 1 } },
    { name: "leak_off", counts: array.offRowCycles, once: { offRowCycles: 1 } },
  ];
}

function flopActions({ flips, bitsWritten, awakeRowCycles }: ArrayActivity): Action[] {
  return [
    flips === undefined
      ? { name: "write_bit", counts: bitsWritten, once: { bitsWritten: 1 } }
      : { name: "flip_bit", counts: flips, once: { flips: 1 } },
    { name: "leak_awake", counts: awakeRowCycles, once: { awakeRowCycles: 1 } },
  ];
}

function idle({ name, kind, rows, bits }: ArrayActivity): ArrayActivity {
  const accesses = { reads: 0, writes: 0, bitsWritten: 0, wakes: 0 };
  return { name, kind, rows, bits, ...accesses, awakeRowCycles: 0, sleepRowCycles: 0, offRowCycles: 0 };
}

/** Accelergy's two inputs, by file name. Their counts times their energies are the result's energy. */
export function accelergyFiles(
  { config, arrays }: Result,
  technology: Technology = loadTechnology(config.system.technology),
): Record<"action_counts.yaml" | "ERT.yaml", string> {
  const components = arrays.map((array) => ({
    array,
    name: `${config.name}.${array.name}`,
    actions: array.kind === "sram" ? sramActions(array) : flopActions(array),
  }));
  const local = components.map(({ name, actions }) => ({
    name,
    action_counts: actions.map(({ name, counts }) => ({ name, counts })),
  }));
  const tables = components.map(({ array, name, actions }) => ({
    name,
    actions: actions.map(({ name, once }) => ({
      name,
      // Accelergy looks this key up even for an action that has none.
      arguments: null,
      energy: priceArrays([{ ...idle(array), ...once }], technology, config.system).energy.totalPj,
    })),
  }));
  return {
    "action_counts.yaml": stringify({ action_counts: { version, local } }),
    "ERT.yaml": `# Energies are in pJ. A leak action is one row for one cycle.\n${stringify({ ERT: { version, tables } })}`,
  };
}
