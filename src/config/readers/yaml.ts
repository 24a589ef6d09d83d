import { isMap, isScalar, Lexer, parseDocument } from "yaml";
import { InputError } from "../../errors.js";
import { maxDepth } from "../bounds.js";
import { readTextFile } from "../text-file.js";
import { type ConfigDocument, KeyLines } from "./document.js";

/** Enough for a sweep that lists each of its combinations on a line. */
const maxTokens = 400_000;
const maxAliases = 5000;

/** The parser takes seconds over a megabyte of brackets or aliases, and its lexer does not. */
function checkSize(path: string, text: string): void {
  const refuse = (reason: string): never => {
    throw new InputError(`${path}: ${reason}.`);
  };
  let [tokens, aliases, depth] = [0, 0, 0];
  for (const token of new Lexer().lex(text)) {
    if (++tokens > maxTokens) refuse(`has more than ${maxTokens} words, spaces and signs`);
    if (/^[&*]/.test(token) && ++aliases > maxAliases)
      refuse(`has more than ${maxAliases} anchors and aliases`);
    if (token === "]" || token === "}") depth--;
    if ((token === "[" || token === "{") && ++depth > maxDepth) refuse("is nested too deeply");
  }
}

export function readConfig(path: string): ConfigDocument {
  return parseYaml(path, readTextFile(path, "a configuration"));
}

export function parseYaml(path: string, text: string): ConfigDocument {
  checkSize(path, text);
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
