// Makes the command: one bundle, its bytecode, and the launcher that loads both. docs/performance.md says why.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { execaSync } from "execa";
import { presets } from "../dist/src/config/presets.js";

const FOLDER = "dist/command";
const LAUNCHER = `${FOLDER}/cachesmith.cjs`;
/** Needed by every run, and quick to parse. Other libraries are loaded from node_modules when wanted. */
const BUNDLED = ["yargs", "zod", "yaml", "papaparse", "fastest-levenshtein"];

/** Modules that are slow to load and of no use here: all text is English, in characters one column wide. */
const STAND_INS = [
  [/[\\/]string-width[\\/]index\.js$/, "export default (text) => text.length;"],
  [/[\\/]zod[\\/]v4[\\/]locales[\\/]index\.js$/, 'export { default as en } from "./en.js";'],
];
const standIns = {
  name: "stand-ins",
  setup(bundler) {
    for (const [filter, contents] of STAND_INS) bundler.onLoad({ filter }, () => ({ contents }));
  },
};

async function bundle() {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const common = { bundle: true, format: "cjs", platform: "node", target: "node20", logLevel: "warning" };
  await build({ ...common, entryPoints: ["src/cli/launch.ts"], outfile: LAUNCHER });
  const { metafile } = await build({
    ...common,
    entryPoints: ["src/cli/main.ts"],
    outfile: `${FOLDER}/bundle.js`,
    minifyWhitespace: true,
    external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
    // A script that runs from bytecode cannot import, but it can require.
    supported: { "dynamic-import": false },
    banner: {
      js: '(function (require, bundlePath) { "use strict"; const bundleUrl = require("node:url").pathToFileURL(bundlePath).href;',
    },
    footer: { js: "})" },
    define: { "import.meta.url": "bundleUrl" },
    plugins: [standIns],
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

function writeLicences(inputs) {
  const libraries = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const licences = [...libraries].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map(
        (name) => `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(`${folder}/${name}`, "utf8")}`,
      ),
  );
  writeFileSync(`${FOLDER}/LICENSES.txt`, licences.join("\n\n"));
}

/** V8 compiles a function when it is first called, so each of these runs adds what it uses to the bytecode. */
function makeBytecode() {
  const saving = `process.on("exit", require("./${LAUNCHER}").saveBytecode)`;
  const rehearse = (...words) => execaSync(process.execPath, ["--eval", saving, "cachesmith", ...words]);
  const [trace, config] = [`${FOLDER}/sample.cst`, `${FOLDER}/sample.yaml`];
  writeFileSync(config, "size: 32KiB\nways: 4\nlineBytes: 64\n");
  execaSync(process.execPath, [LAUNCHER, "trace", "convert", "gcc-l1", trace]);
  rehearse("run", config, trace, "--set", "ways=2");
  rehearse("run", "l2-steered" in presets ? "l2-steered" : "l2-plain", "gcc-l1", "--json");
  for (const path of [trace, config]) rmSync(path);
}

// V8 would take old bytecode for that of any bundle of the same length.
rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
writeLicences(await bundle());
makeBytecode();
