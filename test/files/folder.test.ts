import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { writeFolder as writeGuarded } from "../../src/files/folder.js";
import { guardFiles } from "../../src/files/ledger.js";
import { manifestName } from "../../src/files/manifest.js";
import { scratchFolder } from "../support/cli.js";

vi.mock("node:fs", async (original) => {
  const real = await original();
  return { ...real, renameSync: vi.fn(real.renameSync), writeFileSync: vi.fn(real.writeFileSync) };
});
const real = await vi.importActual("node:fs");

const first = new Map(Object.entries({ "a.v": "a1\n", "b.v": "b1\n", "same.v": "s\n" }));
const second = new Map(Object.entries({ "a.v": "a2\n", "c.v": "c2\n", "same.v": "s\n" }));

const contents = (folder) =>
  Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), "utf8")]),
  );

const writeFolder = (folder, files, force) => guardFiles({ force }, async () => writeGuarded(folder, files));

async function written(extra = {}) {
  const folder = scratchFolder();
  await writeFolder(folder, first, false);
  for (const [name, text] of Object.entries(extra)) fs.writeFileSync(join(folder, name), text);
  return folder;
}

function failAt(call, name) {
  const mocked = vi.mocked({ ...fs }[name]);
  for (let before = 0; before < call; before++) mocked.mockImplementationOnce(real[name]);
  mocked.mockImplementationOnce(() => {
    throw Object.assign(new Error("disk full"), { syscall: name });
  });
}

test("a second design replaces the first and leaves the user's files and unchanged ones alone", async () => {
  const folder = await written({ "mine.v": "mine" });
  const { ino } = fs.statSync(join(folder, "same.v"));
  expect((await writeFolder(folder, second, false)).removed).toEqual(["b.v"]);
  expect(contents(folder)).toEqual({
    ...Object.fromEntries(second),
    "mine.v": "mine",
    [manifestName]: expect.any(String),
  });
  expect(fs.statSync(join(folder, "same.v")).ino).toBe(ino);
});

test.each([
  ["a.v", "a.v has been edited"],
  ["b.v", "b.v has been edited"],
  ["c.v", "c.v was not written by cachesmith"],
  [manifestName, "is damaged, or comes from a later cachesmith"],
])("the user's %s stops it, unless forced", async (name, message) => {
  const folder = await written({ [name]: "mine" });
  const before = contents(folder);
  await expect(writeFolder(folder, second, false)).rejects.toThrow(message);
  expect(contents(folder)).toEqual(before);
  await writeFolder(folder, second, true);
  expect(contents(folder)).toMatchObject(Object.fromEntries(second));
});

test("other line endings are no edit", async () => {
  expect((await writeFolder(await written({ "b.v": "b1\r\n" }), second, false)).removed).toEqual(["b.v"]);
});

test("a manifest cannot reach outside its folder", async () => {
  const manifest = JSON.stringify({ format: "cachesmith-manifest/1", sha256: { "../mine": "" } });
  const parent = scratchFolder({ mine: "mine", [`out/${manifestName}`]: manifest });
  await writeFolder(join(parent, "out"), first, true);
  expect(fs.readFileSync(join(parent, "mine"), "utf8")).toBe("mine");
});

test.each([0, 1, 2, 3, 4, 5])("a failure of move %i leaves the folder as it was", async (call) => {
  const folder = await written();
  const before = contents(folder);
  failAt(call, "renameSync");
  await expect(writeFolder(folder, second, false)).rejects.toThrow("cannot be written: disk full");
  expect(contents(folder)).toEqual(before);
});

test("a failed write leaves no new folder", async () => {
  const parent = scratchFolder();
  failAt(1, "writeFileSync");
  await expect(writeFolder(join(parent, "out"), first, false)).rejects.toThrow("disk full");
  expect(fs.readdirSync(parent)).toEqual([]);
});

test("a folder in a file's place is kept, even when forced", async () => {
  await expect(writeFolder(scratchFolder({ "a.v/mine": "" }), first, true)).rejects.toThrow(
    "a.v is a folder",
  );
});

test("a replaced file keeps its mode, and an empty one is no loss", async () => {
  const folder = await written({ "c.v": "" });
  fs.chmodSync(join(folder, "a.v"), 0o660);
  await writeFolder(folder, second, false);
  expect(contents(folder)).toMatchObject(Object.fromEntries(second));
  expect(fs.statSync(join(folder, "a.v")).mode & 0o777).toBe(0o660);
});
