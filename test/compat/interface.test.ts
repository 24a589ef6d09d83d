import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import * as library from "../../src/index.js";
import { cachesmith, scratchFolder } from "../support/cli.js";
import { fieldsOf, keysOf, usageOf } from "./observe.js";
import { lost, pinned, readJson } from "./pinned.js";

const root = join(import.meta.dirname, "..", "..");

async function printed(line: string, cwd?: string) {
  const { stdout, stderr } = await cachesmith([...line.split(" "), "--json"], { cwd });
  expect(stdout, stderr).not.toBe("");
  return JSON.parse(stdout);
}

test("the library has every function and class", () => {
  const functions = "compare convertTrace cosim defineCache generate power profile recordTrace reprice run";
  const names = `${functions} sweep traceInfo InputError ToolError`.split(" ");
  expect(lost(names, Object.keys(library))).toEqual([]);
});

test("a program written against the release's types compiles", async () => {
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2023";
  const { stdout, exitCode } = await execa("tsc", [...flags.split(" "), "test/compat/consumer.ts"], {
    cwd: root,
    preferLocal: true,
    reject: false,
  });
  expect({ stdout, exitCode }).toEqual({ stdout: "", exitCode: 0 });
});

test.each(Object.entries(pinned("commands")))("%s takes its operands and flags", async (command, then) => {
  const now = usageOf((await cachesmith([...command.split(" "), "--help"])).stdout);
  // An operand may be renamed or become optional, and a value may become repeatable.
  const required = (operands) => operands.filter((operand) => operand.startsWith("<")).length;
  expect(now.operands.length).toBeGreaterThanOrEqual(then.operands.length);
  expect(required(now.operands)).toBeLessThanOrEqual(required(then.operands));
  expect(lost(Object.keys(then.flags), Object.keys(now.flags))).toEqual([]);
  for (const [name, flag] of Object.entries(now.flags)) {
    if (flag.required) expect(then.flags[name]?.required, `${name} was not required`).toBe(true);
    if (!then.flags[name]) continue;
    const { takes, choices } = then.flags[name];
    expect(takes === "value" ? ["value", "array"] : [takes], name).toContain(flag.takes);
    if (flag.choices) expect(lost(choices ?? ["any value"], flag.choices), name).toEqual([]);
  }
});

describe("configurations", () => {
  const keys = keysOf(readJson(root, "config.schema.json"));
  const released = pinned("keys");

  test.each(Object.entries(released))("%s keeps its default, and takes what it took", (name, then) => {
    const now = keys[name];
    expect(lost(then.takes, now.takes)).toEqual([]);
    if ("default" in then) expect(now.default).toEqual(then.default);
    if (now.range) {
      expect(now.range[0]).toBeLessThanOrEqual(then.range[0]);
      expect(now.range[1]).toBeGreaterThanOrEqual(then.range[1]);
    }
  });

  test("no key has become required", () => {
    const isInOldSection = (name) => !name.includes(".") || name.replace(/\.\w+$/, "") in released;
    const required = (all) => Object.keys(all).filter((name) => all[name].required && isInOldSection(name));
    expect(lost(required(keys), required(released))).toEqual([]);
  });

  test("presets resolve to the same keys, and bundled traces and technologies keep their names", async () => {
    const [then, now] = [pinned("catalogue"), await printed("presets")];
    expect(Object.fromEntries(now.presets.map(({ name, config }) => [name, config]))).toMatchObject(
      then.presets,
    );
    expect(now.traces.map(({ name }) => name)).toEqual(expect.arrayContaining(then.traces));
    expect(lost(then.technologies, now.technologies)).toEqual([]);
  });
});

test.each(Object.entries(pinned("formats")))(
  "%s has its fields",
  async (_name, { commands, file, fields }) => {
    const folder = scratchFolder();
    const documents = [];
    for (const line of commands) documents.push(await printed(line, folder));
    expect(lost(fields, fieldsOf(file ? [readJson(folder, file)] : documents))).toEqual([]);
  },
);
