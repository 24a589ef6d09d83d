import * as z from "zod";
import { list } from "../../common/fields.js";
import type { Problem } from "../../contracts/config.js";
import { verilogKeywords } from "../keywords.js";
import { benchPrefix, sharedModule } from "../module-names.js";

export const configFormat = "cachesmith-config/1";

const identifier =
  "a Verilog identifier of up to 64 letters, digits and underscores that starts with no digit";

const plugin = "the path of a file, from this configuration, or the name of a package";

/** Verilator's own root is TOP, and a model's class is V and the name, where Verilated is taken. */
const verilatorNames = ["TOP", "erilated"];
/** Verilator spells out a double underscore, and hashes a name past 127 characters. The rest is for a part's name. */
const maxVerilatorLength = 100;

export const identityKeys = {
  format: z
    .literal(configFormat, { error: configFormat })
    .default(configFormat)
    .describe("The version of the configuration format."),
  name: z
    .string({ error: identifier })
    .regex(/^[A-Za-z_]\w{0,63}$/, { error: identifier })
    .default("cache")
    .describe(
      "The top Verilog module, and the prefix of every other, so that two caches can share a design.",
    ),
  plugins: list(z.string({ error: plugin }).min(1, { error: plugin }), "a list of files or packages")
    .optional()
    .describe("Techniques from outside. Each is code, and runs when the configuration is read."),
};

export function* identityProblems({ name }: { name: string }): Iterable<Problem> {
  if (verilogKeywords.has(name)) {
    yield {
      key: "name",
      reason: `"${name}" is a keyword of Verilog or SystemVerilog. Try ${name}_cache.`,
    };
  }
  if (verilatorNames.includes(name)) {
    yield { key: "name", reason: `Verilator cannot build a top module named "${name}". Try ${name}_cache.` };
  }
  if (`${name}_`.replaceAll("__", "___05F").length > maxVerilatorLength) {
    yield {
      key: "name",
      reason: "has so many double underscores that Verilator would rename its modules. Use single ones.",
    };
  }
  if (/_(i|o|ni)$/.test(name)) {
    yield {
      key: "name",
      reason: `"${name}" ends as the ports do, and Verilator refuses a top module named like its port. Try ${name}_cache.`,
    };
  }
  if (name.startsWith(benchPrefix)) {
    yield {
      key: "name",
      reason: `names that start with ${benchPrefix} belong to the test bench. Choose another.`,
    };
  }
  const shared = sharedModule(name);
  if (shared) {
    yield {
      key: "name",
      reason: `a cache named ${shared.other} can have a module ${shared.module} too, so the two could not share a design. Try ${name}0.`,
    };
  }
}

/** Runs before anything else, since a later format's keys would only be reported as unknown. */
export function* versionProblems(format: unknown): Iterable<Problem> {
  const version = typeof format === "string" && /^cachesmith-config\/(\d+)$/.exec(format)?.[1];
  if (Number(version) > 1) {
    yield {
      key: "format",
      reason: `${format} comes from a later cachesmith; this one reads ${configFormat}. Upgrade cachesmith.`,
    };
  }
}
