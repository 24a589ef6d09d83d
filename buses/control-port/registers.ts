import type { Design, Register } from "cachesmith/plugin";

/** Registers are as wide as an address needs, so that one write names a line. */
export function registerBits({ addressBits }: Design): 32 | 64 {
  return addressBits > 32 ? 64 : 32;
}

export const registerIndexBits = 5;

const firstCounter = 16;

/** The events that can have a counter, in the order of their registers. */
const counted = [
  ...["read", "write", "hit", "miss", "writeback"],
  ...["secondary_hit", "sleep_hit", "demotion", "mode_change", "set_buffer_hit", "line_buffer_hit"],
];

function countersOf({ writeBack, events }: Design): Register[] {
  const present = [...counted.slice(0, writeBack ? 5 : 4), ...Object.keys(events)];
  return counted.flatMap((event, position) => {
    const summary = `Counts event_${event}_o, and wraps. A write sets it, so 0 clears it.`;
    return present.includes(event)
      ? [{ name: `COUNT_${event.toUpperCase()}`, index: firstCounter + position, summary, event }]
      : [];
  });
}

/** Whether memory can refuse a write that no access waits for. */
export function losesWrites({ traits, writeBack, config }: Design): boolean {
  return traits.errors && (writeBack || config.writeBuffer > 0);
}

export function controlRegisters(design: Design): Register[] {
  const { modes, choosesModes } = design.traits;
  const lostLines = losesWrites(design) ? " Bit 1: a write-back has failed; a write clears it." : "";
  const registers: [string, string, boolean][] = [
    ["STATUS", `Bit 0: a command or a change of mode is under way.${lostLines}`, true],
    ["FLUSH_ALL", "A write writes every dirty line back and empties the cache.", true],
    ["CLEAN_ALL", "A write writes every dirty line back and keeps it.", true],
    ["INVALIDATE_ALL", "A write empties the cache. Dirty lines are lost.", true],
    ["FLUSH_LINE", "Writing a byte address flushes its line.", true],
    ["CLEAN_LINE", "Writing a byte address cleans its line.", true],
    ["INVALIDATE_LINE", "Writing a byte address invalidates its line.", true],
    ["MODE", "The mode, from 1 (all awake) up. A write sets it.", modes > 0],
    ["HOLD", "While bit 0 is set, the controller leaves the mode alone.", choosesModes],
  ];
  return [
    ...registers.flatMap(([name, summary, present], index) => (present ? [{ name, index, summary }] : [])),
    ...countersOf(design),
  ];
}
