import type { Design } from "../../config/design.js";
import { clockAndReset, flops, type Module, output } from "../module.js";
import { reads } from "../signals.js";
import { literal } from "../verilog.js";

const lfsrBits = 16;

export function random(design: Design, port = "victim_o"): Module {
  const { ways } = design;
  const firstValueOf = (way: number): string => literal(lfsrBits, Math.ceil((way * 2 ** lfsrBits) / ways));
  const shares = Array.from({ length: ways }, (_, way) =>
    [way > 0 && `lfsr_q >= ${firstValueOf(way)}`, way < ways - 1 && `lfsr_q < ${firstValueOf(way + 1)}`]
      .filter(Boolean)
      .join(" && "),
  );
  return {
    template: "replacement/random",
    summary: "Replaces a way drawn from a linear-feedback shift register.",
    ports: {
      ...clockAndReset,
      ...reads(design, "picking", "valid"),
      [port]: output(ways, "a way drawn at random"),
    },
    values: { shares, port },
    arrays: [flops("lfsr", 1, lfsrBits, "$.draw")],
  };
}
