/**
 * Runs the workloads, prints our figures beside the published ones, and writes them to docs/.
 * Usage: npx jiti scripts/reproduce.ts
 */
import { build } from "esbuild";
import { execa } from "execa";
import { packagePath } from "../src/common/package.js";

// The model runs much more slowly as the modules that jiti makes of it than as one bundle.
const outfile = packagePath("node_modules", ".cache", "reproduce.mjs");
const entryPoints = [packagePath("scripts", "reproduce", "main.ts")];
await build({ entryPoints, outfile, bundle: true, packages: "external", format: "esm", platform: "node" });
await execa(process.execPath, [outfile], { stdio: "inherit" });
