import { readFileSync } from "node:fs";
import { join } from "node:path";
import { profile } from "../../src/api/profile.js";
import { scratchFolder } from "../support/cli.js";

export const cache = { size: "4KiB", ways: 4, lineBytes: 32, system: { memoryCycles: 10 } };
export const hinted = { ...cache, lookup: { kind: "predicted", source: "hint" } };
export const switched = { ...cache, lookup: { kind: "switched" } };
export const banked = { ...cache, retention: { kind: "banks", banks: 4 } };

export async function profiled(config, text, { name = "out.trace", ...options } = {}) {
  const folder = scratchFolder({ "in.trace": text });
  const out = join(folder, name);
  const summary = await profile(config, join(folder, "in.trace"), { out, ...options });
  return { summary, out, lines: readFileSync(out, "utf8").trimEnd().split("\n") };
}
