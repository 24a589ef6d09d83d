import { getNodeValue, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { readTextFile } from "../../files/text-file.js";
import { maxDepth } from "../bounds.js";
import { type ConfigDocument, KeyLines } from "./document.js";

const options = { allowTrailingComma: true, allowEmptyContent: true };

/** Comments and trailing commas are allowed, as in most editors' settings. `what` names the file in errors. */
export function readJson(path: string, what: string): ConfigDocument {
  const text = readTextFile(path, what);
  const keys = new KeyLines(path, text);
  const refuseDeep = (
    offset: number,
    _length: number,
    _line: number,
    _column: number,
    parents: () => unknown[],
  ): void => {
    if (parents().length > maxDepth) throw keys.errorAt(offset, `is nested too deeply to be ${what}.`);
  };
  visit(
    text,
    {
      onObjectBegin: refuseDeep,
      onArrayBegin: refuseDeep,
      onObjectProperty: (name, offset, _length, _line, _column, parents) =>
        keys.add([...parents(), name], offset),
      onError: (code, offset, length) => {
        const reason = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        const place = text.slice(offset, offset + Math.min(length, 30)) || "the end";
        throw keys.errorAt(offset, `is not valid JSON: ${reason} at ${place}.`);
      },
    },
    options,
  );
  const tree = parseTree(text, [], options);
  return { value: tree ? getNodeValue(tree) : null, lines: keys.lines };
}

export function readConfig(path: string): ConfigDocument {
  return readJson(path, "a configuration");
}
