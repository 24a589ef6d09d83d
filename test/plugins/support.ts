import { readdirSync, readFileSync } from "node:fs";
import { packagePath } from "../../src/common/package.js";

/** A policy with only a model, which gives up the way that `./choice.mjs` names. */
export const modelOnly = {
  "lib/fixed.mjs": `import { defineTechnique, wholeNumber } from "cachesmith/plugin";
import { choose } from "./choice.mjs";
export default defineTechnique({
  name: "fixed",
  apiVersion: 1,
  chosenBy: "replacement",
  schema: { from: wholeNumber(0, 3).default(0) },
  provides: ["replacement"],
  presets: { "l1-fixed": { base: "l1-plain", keys: { replacement: "fixed" } } },
  counters: { picks: "Ways picked" },
  describe: ({ from }) => "fixed from " + from,
  model(cache, { from }) {
    const [picks, state] = [cache.counter("picks"), cache.registers("picked", 2, 5)];
    const victim = (set, ways) => {
      picks.add();
      state.write(0, 1);
      return choose(ways >> from << from, set);
    };
    return { replacement: { victim } };
  },
});
`,
  "lib/choice.mjs": 'import { lowestWay } from "cachesmith/plugin";\nexport const choose = lowestWay;\n',
  "caches/fixed.yaml":
    "plugins: [../lib/fixed.mjs]\nsize: 1KiB\nways: 4\nlineBytes: 32\nreplacement: fixed\n",
};

export const fixedSweep = "base: caches/fixed.yaml\ntraces: [gcc-l1]\nlimit: 2000\nvary: { from: [0, 2] }\n";

/** The files of `cachesmith new technique my-policy`, with one piece of text changed. */
export function starterWith(file = "", from = "", to = "") {
  const files = Object.fromEntries(
    readdirSync(packagePath("starter")).map((name) => [
      name,
      readFileSync(packagePath("starter", name), "utf8"),
    ]),
  );
  if (file && !files[file].includes(from)) throw new Error(`${file} has no ${from}`);
  return file ? { ...files, [file]: files[file].replace(from, () => to) } : files;
}
