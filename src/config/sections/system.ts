import * as z from "zod";
import { flag, realNumber, section, wholeNumber } from "../../common/fields.js";

const energy = section({
  sleepRatio: realNumber(0, 1)
    .default(0.15)
    .describe("Leakage of a sleeping row, as a share of an awake one's."),
  offRatio: realNumber(0, 1)
    .default(0.03)
    .describe("Leakage of a row that is off, as a share of an awake one's."),
  wakeFjPerBit: realNumber(0, 1e6).default(0.9).describe("Energy to wake one bit, in fJ."),
  flopFjPerBit: realNumber(0, 1e6).default(10).describe("Energy to write one flip-flop, in fJ."),
  flopLeakageBits: realNumber(0, 1e6)
    .default(4)
    .describe("A flip-flop leaks as much as this many SRAM bits."),
});

const requester = section({
  postedWrites: flag().default(false).describe("Whether it goes on once a write is accepted."),
  window: wholeNumber(0, 1_000_000)
    .default(0)
    .describe("Cycles of gaps that it may run on past its oldest unanswered read."),
  outstanding: wholeNumber(1, 64).default(1).describe("The most unanswered requests."),
});

const technology =
  "the name of a bundled table, such as 32nm-hp, or the path of a CSV file or of CACTI's output";

export const systemKeys = {
  system: section({
    memoryCycles: wholeNumber(1, 1_000_000).default(100).describe("Cycles from a memory read to its line."),
    clockMHz: realNumber(0.001, 100_000)
      .default(1000)
      .describe("The clock, which turns cycles into leakage."),
    technology: z
      .string({ error: technology })
      .min(1, { error: technology })
      .default("32nm-hp")
      .describe(
        "A bundled SRAM table, or a CSV file or CACTI's output, relative to the configuration that names it.",
      ),
    requester: requester.prefault({}).describe("The processor in front of the cache."),
    energy: energy.prefault({}).describe("The constants of the energy model."),
  })
    .prefault({})
    .describe("The system around the cache. Nothing here changes the Verilog."),
};
