import { type Design, drives, field, input, literal, type Module, output, reads } from "cachesmith/plugin";
import type { Options } from "../keys.js";
import { asDirectory, inPresentRow } from "./directory.js";
import { bankOf } from "./ports.js";

/** For each home bank but 0, which sets no bit of a home: its row of bitmaps, and the bank that each describes. */
function homesOf(design: Design): object[] {
  const { banks, bankBits, ways } = design;
  return Array.from({ length: banks - 1 }, (_, index) => {
    const home = index + 1;
    const partners = Array.from({ length: bankBits }, (_, bit) => (home % (2 << bit)) ^ (1 << bit));
    return {
      home,
      set: inPresentRow(design, literal(bankBits, home)),
      places: [...partners, home].map((bank, entry) => ({
        bank,
        bitmap: field(`home${home}`, entry * ways, ways),
      })),
    };
  });
}

export function vslBitmap(design: Design, { steer }: Options): Module {
  const { ways, bankBits, rowBits } = design;
  const entryBits = (steer ? bankBits + 1 : bankBits) * ways;
  const module: Module = {
    template: "vsl-bitmap",
    summary: `The VSL bitmaps: which ways hold the lines of each home, in ${steer ? "its own set and " : ""}each partner set.`,
    ports: {
      ...reads(design, "way", { offered_home: steer }),
      first_bank_i: steer && bankOf(design, "first_set", "bank of the offered request's active set"),
      lower_banks_i: steer && input(bankBits * bankBits, "bank of each lower set"),
      offered_ways_o: steer && output(ways, "ways to read in the offered request's active set"),
      lower_ways_o: steer && output(bankBits * ways, "ways to read in each lower set"),
      ...drives(design, { way_homes: steer }),
    },
    values: {
      partnerBits: bankBits * ways,
      offeredHomeBank: field("offered_home_i", rowBits, bankBits),
      homes: homesOf(design),
    },
  };
  return asDirectory(design, module, { array: "vsl", entryBits, steer });
}
