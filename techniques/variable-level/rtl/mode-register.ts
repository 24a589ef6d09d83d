import {
  bitsFor,
  clockAndReset,
  type Design,
  drives,
  event,
  flops,
  input,
  type Module,
  optional,
  output,
  pin,
  reads,
} from "cachesmith/plugin";
import type { Options } from "../keys.js";
import { awakeMask } from "./ports.js";

export function modeRegister(design: Design, { count, controller }: Options): Module {
  const modeBits = bitsFor(count);
  const controlled = controller !== false;
  return {
    template: "mode-register",
    summary: "Holds the mode, and changes it between accesses.",
    ports: {
      ...clockAndReset,
      mode_valid_i: pin(input("bit", "software asks for a mode")),
      mode_ready_o: pin(output("bit", "the reconfiguration can start")),
      mode_i: pin(input(modeBits, `the mode asked for, from 1 (all awake) to ${count}`)),
      mode_o: pin(output(modeBits, "the present mode")),
      event_mode_change_o: event("the mode becomes different"),
      ...reads(design, "idle", "reconfigure_first?"),
      target_i: controlled && input(modeBits, "the mode that the controller wants"),
      next_mode_o: controlled && output(modeBits, "the mode in the next cycle"),
      pending_o: controlled && output("bit", "the controller's mode has yet to be applied"),
      ...drives(design, "reconfigure", "reconfiguring?"),
      mode_changed_o: optional(output("bit", "the mode becomes different")),
      growing_o: output("bit", "the mode becomes lower"),
      shrinking_o: optional(output("bit", "the mode becomes higher")),
      next_awake_mask_o: optional(output(design.bankBits, "bank bits in use in the next cycle")),
      awake_mask_o: { ...awakeMask(design), direction: "output" },
    },
    values: { modeBits, count, checksUpperEnd: count < 2 ** modeBits - 1 },
    arrays: [flops("mode", 1, modeBits, "$.changed")],
  };
}
