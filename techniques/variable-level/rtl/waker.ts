import { bitsFor, clockAndReset, type Design, drives, input, type Module, reads } from "cachesmith/plugin";
import type { Options } from "../keys.js";
import { awakeMask, bankOf } from "./ports.js";

export function waker(design: Design, { wakeCycles, wake }: Options): Module {
  return {
    template: "waker",
    summary:
      "Power policy: puts banks to sleep by the mode, and wakes one of them, or one of its sets, when it is needed.",
    ports: {
      ...clockAndReset,
      awake_mask_i: awakeMask(design),
      growing_i: input("bit", "the mode becomes lower"),
      bank_i: bankOf(design, "array_set", "bank of the set that is needed"),
      ...reads(design, "lookup_wanted", "set_wanted", "set_released"),
      ...drives(design, "awake", "settled", "bank_sleep", { bank_wake: wake === "set" }),
    },
    values: { wakeCycles, timerBits: bitsFor(wakeCycles), afterFirstCycle: wakeCycles - 1 },
  };
}
