import { clockAndReset, type Design, flops, literal, type Module, output, reads } from "cachesmith/plugin";

const lfsrBits = 16;

export function random(design: Design): Module {
  const { ways } = design;
  const firstValueOf = (way: number): string => literal(lfsrBits, Math.ceil((way * 2 ** lfsrBits) / ways));
  const shares = Array.from({ length: ways }, (_, way) =>
    [way > 0 && `lfsr_q >= ${firstValueOf(way)}`, way < ways - 1 && `lfsr_q < ${firstValueOf(way + 1)}`]
      .filter(Boolean)
      .join(" && "),
  );
  return {
    template: "random",
    summary: "Replaces a way drawn from a linear-feedback shift register.",
    ports: {
      ...clockAndReset,
      ...reads(design, "picking", "valid"),
      victim_o: output(ways, "a way drawn at random"),
    },
    values: { shares },
    arrays: [flops("lfsr", 1, lfsrBits, "$.draw")],
  };
}
