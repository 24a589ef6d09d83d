import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { generate } from "../../src/api/generate.js";
import { packagePath } from "../../src/common/package.js";
import { presets } from "../../src/config/presets.js";
import { renderTemplate } from "../../src/emit/handlebars.js";
import { has } from "../support/registered.js";
import { folderOf, verilogOf } from "../support/verilog.js";

test.runIf(has(["set-buffer", "variable-level"]))(
  "the committed example is what the templates give (make rtl-out rewrites it)",
  async () => {
    const folder = packagePath("rtl-out", "l2-steered");
    const contents = (path) =>
      new Map(readdirSync(path).map((name) => [name, readFileSync(join(path, name), "utf8")]));
    const fresh = await generate("l2-steered", { out: folderOf([]) });
    expect(contents(folder)).toEqual(contents(fresh.folder));
  },
);

test.each(
  [
    [/decay/i, ["l1-decay", "l2-decay"]],
    [/resiz/i, ["l1-dri", "l1-miss-tags"]],
  ].filter(has),
)("%s is in no other technique's Verilog", (word, owners) => {
  const hasWord = (name) => [...verilogOf(presets[name]).values()].some((text) => word.test(text));
  expect(Object.keys(presets).filter(hasWord).sort()).toEqual(owners);
});

test("a write-through cache has no dirty bits", () => {
  const files = verilogOf({ ...presets["l1-plain"], writePolicy: "write-through" });
  expect([...files.values()].join("")).not.toMatch(/dirty_|StWriteBack/);
});

test.runIf(has(["set-buffer", "variable-level"]))(
  "two caches with different names compile together",
  async () => {
    const files = [
      ...verilogOf({ ...presets["l1-lab"], name: "near" }),
      ...verilogOf({ ...presets["l2-vsl"], name: "far" }),
    ].filter(([name]) => name.endsWith(".v"));
    const { all } = await execa(
      "iverilog",
      ["-g2005", "-Wall", "-t", "null", ...files.map(([name]) => name)],
      {
        cwd: folderOf(files),
        all: true,
      },
    );
    expect(all).toBe("");
  },
);

test.each(["{{wyas}}", "{{range wyas}}", "{{#if wyas}}x{{/if}}", "{{#unless has.wyas}}x{{/unless}}"])(
  "the misspelt name in %s fails",
  (template) => {
    const path = join(folderOf([["typo.v.hbs", template]]), "typo.v.hbs");
    expect(() => renderTemplate(path, { ways: 2, has: {} })).toThrow(
      /^typo\.v\.hbs: .*(not defined|undefined value)/,
    );
  },
);
