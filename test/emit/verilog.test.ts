import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { generate } from "../../src/api/generate.js";
import { packagePath } from "../../src/common/package.js";
import { presets } from "../../src/config/presets.js";
import { renderTemplate } from "../../src/emit/handlebars.js";
import { folderOf, verilogOf } from "../support/verilog.js";

test("the committed example is what the templates give (make rtl-out rewrites it)", async () => {
  const folder = packagePath("rtl-out", "l2-steered");
  const contents = (path) =>
    new Map(readdirSync(path).map((name) => [name, readFileSync(join(path, name), "utf8")]));
  const fresh = await generate("l2-steered", { out: folderOf([]) });
  expect(contents(folder)).toEqual(contents(fresh.folder));
});

// Each word comes with a preset that has it, so a word that the templates give up cannot pass for absent.
test.each([
  ["l2-vsl", "sleep wake \\bmode vsl demot interval"],
  ["l2-nod", "nod"],
  ["l1-lab", "lab_ buffer"],
  ["l1-phased", "phased"],
  ["l1-sequential", "sequential"],
  ["l1-predicted", "predict"],
  ["l1-partial-tag", "partial"],
  ["l1-limited", "limited victim_cache"],
  ["l1-switched", "switched lookup_mode"],
  ["l1-drowsy", "drows window"],
  ["l1-decay", "decay selective off_|_off"],
  ["l1-banks", "successor"],
  ["l1-dri", "resiz shrink grow"],
  ["l1-miss-tags", "miss.tag"],
])("the technique of %s leaves no trace when it is off", (preset, words) => {
  const [on, off] = [preset, "l1-plain"].map((name) => [...verilogOf(presets[name]).values()].join(""));
  for (const word of words.split(" ").map((text) => new RegExp(`^.*(${text}).*`, "im"))) {
    expect(word.test(on), `${preset} has ${word}`).toBe(true);
    expect(word.exec(off)?.[0]).toBeUndefined();
  }
});

test.each([
  [/decay/i, ["l1-decay", "l2-decay"]],
  [/resiz/i, ["l1-dri", "l1-miss-tags"]],
])("%s is in no other technique's Verilog", (word, owners) => {
  const has = (name) => [...verilogOf(presets[name]).values()].some((text) => word.test(text));
  expect(Object.keys(presets).filter(has).sort()).toEqual(owners);
});

test("a write-through cache has no dirty bits", () => {
  const files = verilogOf({ ...presets["l1-plain"], writePolicy: "write-through" });
  expect([...files.values()].join("")).not.toMatch(/dirty_|StWriteBack/);
});

test("two caches with different names compile together", async () => {
  const files = [
    ...verilogOf({ ...presets["l1-lab"], name: "near" }),
    ...verilogOf({ ...presets["l2-vsl"], name: "far" }),
  ].filter(([name]) => name.endsWith(".v"));
  const { all } = await execa("iverilog", ["-g2005", "-Wall", "-t", "null", ...files.map(([name]) => name)], {
    cwd: folderOf(files),
    all: true,
  });
  expect(all).toBe("");
});

test.each(["{{wyas}}", "{{range wyas}}", "{{#if wyas}}x{{/if}}", "{{#unless has.wyas}}x{{/unless}}"])(
  "the misspelt name in %s fails",
  (template) => {
    const path = join(folderOf([["typo.v.hbs", template]]), "typo.v.hbs");
    expect(() => renderTemplate(path, { ways: 2, has: {} })).toThrow(
      /^typo\.v\.hbs: .*(not defined|undefined value)/,
    );
  },
);
