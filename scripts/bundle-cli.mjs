// Replaces the compiled command with a bundle: Node takes far longer to load many small modules than a few large ones.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const FOLDER = "dist/src/cli";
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

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const { metafile } = await build({
  entryPoints: ["src/cli/main.ts"],
  outdir: FOLDER,
  minifyWhitespace: true,
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  // For the libraries that are CommonJS.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  plugins: [standIns],
  metafile: true,
  logLevel: "warning",
});

for (const name of readdirSync(`${FOLDER}/chunks`)) {
  const path = `${FOLDER}/chunks/${name}`;
  if (!(path in metafile.outputs)) rmSync(path);
}

const libraries = new Set(
  Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
);
const licences = [...libraries].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => /^licen[cs]e/i.test(name))
    .map((name) => `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(`${folder}/${name}`, "utf8")}`),
);
writeFileSync(`${FOLDER}/LICENSES.txt`, licences.join("\n\n"));
