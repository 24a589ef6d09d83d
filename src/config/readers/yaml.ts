import { isMap, isScalar, parseDocument } from "yaml";
import { InputError } from "../../errors.js";
import { readTextFile } from "../text-file.js";
import { type ConfigDocument, KeyLines } from "./document.js";

export function readConfig(path: string): ConfigDocument {
  const text = readTextFile(path, "a configuration");
  const keys = new KeyLines(path, text);
  const document = parseDocument(text, {
    prettyErrors: false,
    uniqueKeys: false,
    merge: true,
    logLevel: "error",
  });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    const reason =
      fault.code === "MULTIPLE_DOCS"
        ? "a second document starts here; a file holds one cache"
        : fault.message;
    throw keys.errorAt(fault.pos[0], `is not valid YAML: ${reason}.`);
  }
  const collect = (node: unknown, parents: string[]): void => {
    if (!isMap(node)) return;
    for (const { key, value } of node.items) {
      if (!isScalar(key)) continue;
      const keyPath = [...parents, String(key.source)];
      keys.add(keyPath, key.range?.[0] ?? 0);
      collect(value, keyPath);
    }
  };
  collect(document.contents, []);
  try {
    return { value: document.toJS(), lines: keys.lines };
  } catch (error) {
    throw new InputError(`${path}: is not valid YAML: ${(error as Error).message}.`);
  }
}
