import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { InputError } from "../common/errors.js";

/** Lists what `generate` wrote in a folder, so that it can tell its own files from the user's. */
export const manifestName = ".cachesmith-manifest.json";

const format = "cachesmith-manifest/1";

/** Far above the list of any design's files. */
const maxBytes = 4 * 2 ** 20;

/** Names are plain, so that no manifest can point outside its folder. */
const manifestSchema = z.object({
  format: z.literal(format),
  sha256: z.record(z.string().regex(/^\w[\w.-]*$/), z.string()),
});

/** Line endings are left out, since a checkout on Windows changes them and that is no edit. */
export function fingerprint(text: string): string {
  return createHash("sha256").update(text.replaceAll("\r\n", "\n")).digest("hex");
}

export function manifestText(files: ReadonlyMap<string, string>): string {
  const sha256 = Object.fromEntries([...files].map(([name, text]) => [name, fingerprint(text)]));
  return `${JSON.stringify({ format, sha256 }, null, 2)}\n`;
}

/** The fingerprint of each file last written. With `force`, a manifest that cannot be read lists none. */
export function readManifest(folder: string, force: boolean): Map<string, string> {
  const path = join(folder, manifestName);
  if (!existsSync(path)) return new Map();
  try {
    const stats = statSync(path);
    const text = stats.isFile() && stats.size <= maxBytes ? readFileSync(path, "utf8") : "";
    return new Map(Object.entries(manifestSchema.parse(JSON.parse(text)).sha256));
  } catch {
    if (force) return new Map();
    throw new InputError(
      `${path} is damaged, or comes from a later cachesmith than this one, which reads ${format}. ` +
        "Nothing was written: choose another --out, or use --force to write anyway.",
    );
  }
}
