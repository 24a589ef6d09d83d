import { isMap, isScalar, isSeq, Lexer, parseDocument, type YAMLSeq } from "yaml";
import { InputError } from "../../common/errors.js";
import { readTextFile } from "../../files/text-file.js";
import { maxDepth } from "../bounds.js";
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

/** "[4,096]" and "[16,384, 65,536]" were meant to have thousands separators. "[128,256]" was not. */
function splitNumber({ items }: YAMLSeq, text: string): { text: string; offset: number } | undefined {
  const ranges = items.flatMap((item) => (isScalar(item) && item.range ? [item.range] : []));
  const pairs = ranges
    .slice(1)
    .map(([, end], at) => ({ text: text.slice(ranges[at][0], end), offset: ranges[at][0] }));
  const isSpaced = pairs.some((pair) => /,\s/.test(pair.text));
  return pairs.find((pair) => (isSpaced ? /^\d{1,3},\d{3}$/ : /^\d{1,3},0\d\d$/).test(pair.text));
}

export function readConfig(path: string): ConfigDocument {
  return parseYaml(path, readTextFile(path, "a configuration"));
}

export function parseYaml(path: string, text: string): ConfigDocument {
  checkSize(path, text);
  const keys = new KeyLines(path, text);
  const fence = /^```/m.exec(text);
  if (fence)
    throw keys.errorAt(fence.index, "is a Markdown fence, copied with the text. Remove the ``` lines.");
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
    if (isSeq(node)) {
      const split = splitNumber(node, text);
      if (split) {
        const reason = `${split.text} reads as two values. Write one number without the comma, or put a space after it.`;
        throw keys.errorAt(split.offset, `${parents.join(".")}: ${reason}`);
      }
      for (const [index, item] of node.items.entries()) collect(item, [...parents, String(index)]);
    }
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
