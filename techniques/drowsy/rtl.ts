import {
  type Design,
  drives,
  inEachWay,
  input,
  interval,
  type Module,
  partialFlops,
  reads,
  wakeStallPorts,
  windowPorts,
} from "cachesmith/plugin";
import type { Options } from "./keys.js";

export function drowsy(design: Design, { policy, window, tags, wakeAhead }: Options): Module {
  const { sets, ways, bankBits } = design;
  // With awake tags a lookup can go ahead without the data rows that sleep, unless it fills a set buffer.
  const skipsSleepingWays = tags === "awake" && !design.traits.writesReadData;
  const sparesUsed = policy === "noaccess";
  const ahead = wakeAhead === "next-line";
  const banksSleep = design.traits.bankWakeCycles > 0;
  const timed = design.traits.rowWakeCycles > 1;
  const timer = interval(design, "retention_timer", window, "cycles");
  return {
    template: "drowsy",
    summary: `Power policy: every ${window} cycles ${sparesUsed ? "idle lines" : "all lines"} doze off, and each wakes when it is needed.`,
    ports: {
      ...wakeStallPorts(design),
      ...windowPorts(design),
      ...timer.ports,
      ...reads(design, "move_needs", {
        lookup_needs: skipsSleepingWays,
        lookup_wanted: !skipsSleepingWays,
        accept: ahead,
      }),
      ...reads(design, { set: sparesUsed, way: sparesUsed, used: sparesUsed }),
      shrinking_i: banksSleep && input("bit", "the mode becomes higher"),
      next_awake_mask_i: banksSleep && input(bankBits, "bank bits in use in the next cycle"),
      ...drives(design, { settled: timed, usable_data: skipsSleepingWays, tag_low_power: tags === "drowsy" }),
    },
    values: { ...timer.values, sparesUsed, ahead, banksSleep, timed, timesAhead: timed && ahead },
    arrays: [
      timer.meter,
      partialFlops("drowsy", [sets, ways], inEachWay(ways, "drowsy_q"), {
        "|$.starting": ways,
        ...(ahead && { "|$.starting_ahead": ways }),
        [banksSleep ? "$.starts || $.shrinking_i" : "$.starts"]: sets * ways,
      }),
      sparesUsed &&
        partialFlops("drowsy_used", [sets, ways], inEachWay(ways, "used_q"), {
          "$.used_i": 1,
          "$.starts": sets * ways,
        }),
    ],
  };
}
