import { existsSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/common/package.js";
import { has } from "../support/registered.js";
import { manual } from "./manual.js";

const withoutBlocks = (text: string): string => text.replace(/^ *```.*?^ *```$/gms, "");

/** As GitHub makes them from the headings. */
function anchorsOf(path: string): string[] {
  return [...withoutBlocks(readFileSync(path, "utf8")).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test.each(manual())("the links and source files that $name names exist", ({ name, text }) => {
  const prose = withoutBlocks(text);
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)]+)\)/g)].flatMap(([, link]) => {
    const [file, anchor] = link.split("#");
    const path = file ? packagePath(dirname(name), file) : packagePath(name);
    return existsSync(path) && (!anchor || anchorsOf(path).includes(anchor)) ? [] : [link];
  });
  const missing = [...prose.matchAll(/`((?:src|golden|sim|templates|test|verify|scripts|bench)\/[\w./-]+)`/g)]
    .map(([, path]) => path)
    .filter((path) => !existsSync(packagePath(path)));
  expect([...broken, ...missing].filter(has)).toEqual([]);
});
