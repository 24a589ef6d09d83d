import type { Design } from "../../config/design.js";
import type { RetentionConfig } from "../../config/schema.js";
import { interval } from "../interval.js";
import { inEachWay, input, type Module, partialFlops } from "../module.js";
import { drives, reads } from "../signals.js";
import { traitsOf } from "../traits.js";
import { timesWakes, wakeStalls, wakingPorts, windowPorts } from "./waking.js";

export function drowsy(
  design: Design,
  { policy, window, tags, wakeAhead }: RetentionConfig<"drowsy">,
): Module {
  const { sets, ways, bankBits } = design;
  const { skipsSleepers } = traitsOf(design);
  const sparesUsed = policy === "noaccess";
  const ahead = wakeAhead === "next-line";
  const hasLevels = design.config.levels !== undefined;
  const timed = timesWakes(design);
  const timer = interval(design, "retention_timer", window, "cycles");
  return {
    template: "retention/drowsy",
    summary: `What is awake: every ${window} cycles ${sparesUsed ? "idle lines" : "all lines"} doze off, and each wakes when it is needed.`,
    ports: {
      ...wakingPorts(design),
      ...windowPorts(design),
      ...timer.ports,
      ...reads(design, "move_needs", {
        probe_needs: skipsSleepers,
        probe_wanted: !skipsSleepers,
        accept: ahead,
      }),
      ...reads(design, { set: sparesUsed, way: sparesUsed, used: sparesUsed }),
      shrinking_i: hasLevels && input("bit", "the mode becomes higher"),
      next_awake_mask_i: hasLevels && input(bankBits, "bank bits in use in the next cycle"),
      ...drives(design, { settled: timed, usable_data: skipsSleepers, tag_rest: tags === "drowsy" }),
    },
    values: { ...timer.values, sparesUsed, ahead, hasLevels, timed, timesAhead: timed && ahead },
    arrays: [
      timer.meter,
      partialFlops("drowsy", [sets, ways], inEachWay(ways, "drowsy_q"), {
        "|$.starting": ways,
        ...(ahead && { "|$.starting_ahead": ways }),
        [hasLevels ? "$.starts || $.shrinking_i" : "$.starts"]: sets * ways,
      }),
      sparesUsed &&
        partialFlops("drowsy_used", [sets, ways], inEachWay(ways, "used_q"), {
          "$.used_i": 1,
          "$.starts": sets * ways,
        }),
    ],
    counts: [wakeStalls],
  };
}
