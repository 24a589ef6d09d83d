import type { Design } from "../../config/design.js";
import { traitsOf } from "../traits.js";

/** A register of the control port. Its number is the same in every cache that has it. */
export interface Register {
  name: string;
  index: number;
  summary: string;
  /** For a counter, the event that it counts. */
  event?: string;
}

/** Registers are as wide as an address needs, so that one write names a line. */
export function registerBits({ addressBits }: Design): 32 | 64 {
  return addressBits > 32 ? 64 : 32;
}

export const registerIndexBits = 5;

const firstCounter = 16;

function countersOf(design: Design): Register[] {
  const { levels, setBuffer, lineBuffer, lookup } = design.config;
  const { writeBack, rescues } = traitsOf(design);
  const events = {
    read: true,
    write: true,
    hit: true,
    miss: true,
    writeback: writeBack,
    secondary_hit: levels || rescues,
    sleep_hit: levels,
    demotion: levels,
    mode_change: levels,
    set_buffer_hit: setBuffer !== "none",
    line_buffer_hit: lineBuffer || lookup.kind === "switched",
  };
  return Object.entries(events).flatMap(([event, present], position) => {
    const summary = `Counts event_${event}_o, and wraps. A write sets it, so 0 clears it.`;
    return present
      ? [{ name: `COUNT_${event.toUpperCase()}`, index: firstCounter + position, summary, event }]
      : [];
  });
}

export function controlRegisters(design: Design): Register[] {
  const { levels } = design.config;
  const { writeBack, errors } = traitsOf(design);
  const lostLines = writeBack && errors ? " Bit 1: a write-back has failed; a write clears it." : "";
  const registers: [string, string, unknown][] = [
    ["STATUS", `Bit 0: a command or a change of mode is under way.${lostLines}`, true],
    ["FLUSH_ALL", "A write writes every dirty line back and empties the cache.", true],
    ["CLEAN_ALL", "A write writes every dirty line back and keeps it.", true],
    ["INVALIDATE_ALL", "A write empties the cache. Dirty lines are lost.", true],
    ["FLUSH_LINE", "Writing a byte address flushes its line.", true],
    ["CLEAN_LINE", "Writing a byte address cleans its line.", true],
    ["INVALIDATE_LINE", "Writing a byte address invalidates its line.", true],
    ["MODE", "The mode, from 1 (all awake) up. A write sets it.", levels],
    ["HOLD", "While bit 0 is set, the controller leaves the mode alone.", levels?.controller],
  ];
  return [
    ...registers.flatMap(([name, summary, present], index) => (present ? [{ name, index, summary }] : [])),
    ...countersOf(design),
  ];
}
