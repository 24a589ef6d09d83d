import { Readable } from "node:stream";
import { type Design, deriveDesign } from "../src/config/design.js";
import { isValidConfig, resolveConfig } from "../src/config/resolve.js";
import { examplesOf } from "../src/samples/fixed.js";
import { toAccesses } from "../src/trace/accesses.js";
import { readTrace } from "../src/trace/open.js";
import { cosimulate, type SimulatorName } from "./cosimulate.js";

const tinyCache = { size: 64, ways: 2, lineBytes: 8, wordBytes: 4 };

/** With modes, the bench has all its meters, and the SRAMs their checks. */
function tinyDesign(): Design {
  const designs = Object.values(examplesOf())
    .map((keys) => ({ ...tinyCache, ...keys }))
    .filter((config) => isValidConfig(config))
    .map((config) => deriveDesign(resolveConfig(config)));
  return designs.find(({ traits }) => traits.modes > 1) ?? deriveDesign(resolveConfig(tinyCache));
}

/** Builds a tiny cache anew and co-simulates it. Says what went wrong, if anything did. */
export async function trySimulator(name: SimulatorName): Promise<string | undefined> {
  const design = tinyDesign();
  // Misses, a hit, a write-back and a change of mode.
  const tinyTrace = `w 0 4\nr 4 4\nr 20 4\nr 40 4\n${design.traits.modes > 1 ? "mode 2\n" : ""}r 0 4\n`;
  const trace = await readTrace({ name: "trial", open: () => Readable.from([Buffer.from(tinyTrace)]) });
  try {
    const options = { simulators: [name], stall: 0.2, seed: 1, rebuild: true };
    const [{ difference }] = (await cosimulate(design, toAccesses(trace, design), options)).simulators;
    return (
      difference && `It gave ${difference.got} for ${difference.what}, where ${difference.expected} is right.`
    );
  } catch (error) {
    return (error as Error).message;
  }
}
