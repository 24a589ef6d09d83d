import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { packagePath } from "../../src/common/package.js";
import { isEmptyOrOfKind, kinds } from "../../src/files/kinds.js";
import { guardFiles } from "../../src/files/ledger.js";
import { claimFile } from "../../src/files/output.js";
import { convertTrace } from "../../src/index.js";
import { has } from "../support/registered.js";
import { cache, project, shell, snapshot, trace } from "./support.js";

const stored = (name) => packagePath("test", "compat", "release", "stored", name);
const source = "int main(void) { return 0; }\n";

test.each(
  [
    ["trace convert a.trace app.c", "app.c", source],
    ["trace filter a.trace x.cst --through c.yaml", "x.cst", source],
    ["trace record x.trace.gz --limit 9 -- true", "x.trace.gz", gzipSync(source)],
    ["profile l1-switched gcc-l1 --limit 999 --out x.trace", "x.trace", "0 1000\n1 2000\n"],
    ["profile l1-banks gcc-l1 --limit 9999 --out other.yaml", "other.yaml", cache],
    ["profile l1-banks gcc-l1 --limit 9999 --out package.json", "package.json", "{}\n"],
    ["compare c.yaml c.yaml --trace a.trace --html index.html", "index.html", "<!doctype html>\n<p>Mine"],
    ["cosim c.yaml a.trace --sim icarus --wave x.vcd", "x.vcd", source],
    ["power c.yaml a.trace --csv x.csv", "x.csv", "name,mark\n"],
    ["power c.yaml a.trace --mcpat x.xml", "x.xml", '<?xml version="1.0"?>\n<component id="root"/>\n'],
    ["power c.yaml a.trace --accelergy .", "ERT.yaml", cache],
  ].filter(has),
)("%s replaces its own output, and another file only with --force", async (command, name, mine) => {
  const cwd = project({ [name]: mine });
  const found = snapshot(cwd);
  expect(await shell(cwd, `cs ${command}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(`^error: ${name} is not .*--force.*$`),
  });
  expect(snapshot(cwd)).toEqual(found);
  const forced = command.replace(/( -- |$)/, " --force$1");
  expect(await shell(cwd, `cs ${forced} && cs ${command}`)).toMatchObject({ status: 0 });
  expect(snapshot(cwd)[name]).not.toBe(found[name]);
});

test.each([
  ["nothing", ""],
  ["a text trace of the release", readFileSync(stored("trace.trace"))],
  ["a binary trace of the release", readFileSync(stored("trace.cst"))],
  ["a long packed trace", readFileSync(packagePath("traces", "gcc.trace.gz"))],
])("a trace replaces a file that holds %s", async (_, old) => {
  const cwd = project({ out: old });
  await convertTrace(join(cwd, "a.trace"), join(cwd, "out"));
  expect(snapshot(cwd).out).toBe(trace);
});

test("a trace replaces one that holds every kind of record", async () => {
  const records =
    "mem 40 0102\nr 40 2 gap=1 pc=8 disp=-4 data=0201 core=1\nb 8 taken=1 target=20\nflush\nmode 2\n";
  const cwd = project({
    "all.trace": `${records}push partial-tag+buffer\npop\nc 0 0\nv 40 8\ni 20 4 way=1\n`,
  });
  await convertTrace(join(cwd, "all.trace"), join(cwd, "out"));
  await convertTrace(join(cwd, "a.trace"), join(cwd, "out"));
  expect(snapshot(cwd).out).toBe(trace);
});

test("a page of the release is known for one", () => {
  expect(isEmptyOrOfKind(stored("swept/report.html"), kinds.page)).toBe(true);
});

test("a link is written through, even to nothing, and a file keeps its mode", async () => {
  const cwd = project();
  const [link, real] = [join(cwd, "link"), join(cwd, "new", "real")];
  symlinkSync("new/real", link);
  await convertTrace("gcc", link, { limit: 1 });
  chmodSync(real, 0o662);
  await convertTrace(join(cwd, "a.trace"), link);
  expect([lstatSync(link).isSymbolicLink(), statSync(real).mode & 0o777]).toEqual([true, 0o662]);
  expect(readFileSync(real, "utf8")).toBe(trace);
});

test.each([
  ["cs trace convert a.trace /dev/stdout | grep '^[rw] '", trace],
  ["cs trace convert a.trace /dev/stdout > x; cat x", trace],
  ["echo mine > x; cs trace convert a.trace /dev/stdout >> x; head -4 x", `mine\n${trace}`],
  ["cs trace convert a.trace >(cat > x) > /dev/null; wait $!; cat x", trace],
  ["mkfifo x; cs trace convert a.trace x > /dev/null & cat x", trace],
  ["cs trace convert gcc - | head -c 1 | wc -c", "1\n"],
  ["cs power c.yaml a.trace --csv /dev/null --mcpat /dev/null > /dev/null", ""],
  [
    "cs cosim c.yaml a.trace --sim icarus --wave >(grep -c enddefinitions > x) &> /dev/null; wait $!; cat x",
    "1\n",
  ],
])("pipes and devices are written as they are: %s", async (line, printed) => {
  expect(await shell(project(), line)).toEqual({ status: 0, stdout: printed.trimEnd(), stderr: "" });
});

test("a file that comes during the run is kept", async () => {
  const path = join(project(), "x.saif");
  const run = guardFiles({}, async () => {
    await claimFile("--saif", path, kinds.saif).write("(SAIFILE\n)");
    writeFileSync(path, "mine");
  });
  await expect(run).rejects.toThrow("is not a SAIF file");
  expect(readFileSync(path, "utf8")).toBe("mine");
});
