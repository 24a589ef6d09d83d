import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { compare } from "../../../src/api/compare.js";
import { formatEnergy } from "../../../src/report/format.js";
import { comparisonPage } from "../../../src/report/html/comparison.js";
import { cachesmith, scratchFolder } from "../../support/cli.js";

function chromiumPath() {
  const found = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
  if (!found) throw new Error("This test needs chromium on PATH.");
  return found;
}

test("in a browser, the page shows the run's figures and charts, loads nothing, and keeps names as text", async () => {
  const [config, trace] = ['<b>"x".json', "<i>&lt;$&{a}"];
  const cwd = scratchFolder({
    [config]: JSON.stringify({
      size: "4KiB",
      ways: 2,
      lineBytes: 64,
      levels: { controller: { interval: 64 } },
    }),
    [trace]: Array.from({ length: 900 }, (_, i) => `r ${((i % 40) * 64).toString(16)} 8\n`).join(""),
  });
  const words = ["compare", "l2-plain", config, "--trace", trace, "sqlite", "--limit", "3000"];
  const { status, stdout } = await cachesmith([...words, "--html", "out/report.html", "--json"], { cwd });
  expect(status).toBe(0);

  const browser = await chromium.launch({
    executablePath: chromiumPath(),
    args: ["--disable-gpu", "--disable-quic"],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true, viewport: { width: 400, height: 800 } });
  const [requests, complaints] = [[], []];
  page.on("request", (request) => requests.push(request.url()));
  page.on("console", (message) => complaints.push(message.text()));
  const url = pathToFileURL(join(cwd, "out/report.html")).href;
  await page.goto(url);

  expect([requests, complaints]).toEqual([[url], []]);
  expect(await page.locator("b, i, script").count()).toBe(0);
  expect(await page.title()).toBe(`${config} against l2-plain`);
  expect(await page.locator("h2").allTextContents()).toEqual([
    "Against the baseline",
    trace,
    "sqlite",
    "Assumptions",
  ]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(400);

  const { result, ratios } = JSON.parse(stdout).designs[1].runs[0];
  const textsOf = (name) => page.getByRole("img", { name }).first().locator("text").allTextContents();
  expect(await textsOf("Leakage and dynamic energy")).toEqual(
    expect.arrayContaining([config, formatEnergy(result.energy.totalPj)]),
  );
  expect(await textsOf("energy × delay")).toEqual(
    expect.arrayContaining([config, trace, ratios.energyDelay.toFixed(2)]),
  );
  expect(await textsOf("by array")).toEqual(
    expect.arrayContaining(["data", "tag", formatEnergy(result.energy.leakagePj)]),
  );
  expect(await textsOf("miss rate and mode")).toContain("mode 3");
  // Four against the baseline, and for each trace four and a timeline of each design.
  const heights = await page
    .getByRole("img")
    .evaluateAll((charts) => charts.map((chart) => chart.clientHeight));
  expect(heights.filter((height) => height > 40)).toHaveLength(4 + 2 * 6);
});

test("a page changes no figure, even of a single access from a pipe", async () => {
  const cwd = scratchFolder();
  const words = ["compare", "l2-plain", "l2-vsl", "l2-vsl", "--trace", "-", "--json"];
  const [plain, drawn] = await Promise.all(
    [[], ["--html", "r.html"]].map((more) => cachesmith([...words, ...more], { cwd, input: "r 0 8\n" })),
  );
  expect(JSON.parse(drawn.stdout)).toEqual(JSON.parse(plain.stdout));
  const page = readFileSync(join(cwd, "r.html"), "utf8");
  expect(page).toContain("l2-vsl (2)");
  expect(page).not.toMatch(/NaN|undefined|Infinity/);
});

test("a run on which RTL and model differ is flagged, and not charted", async () => {
  const comparison = await compare(["l2-plain", "l2-vsl"], ["sqlite"], { limit: 100 });
  for (const [index, { runs }] of comparison.designs.entries())
    Object.assign(runs[0].result, { simulators: [{ name: "icarus", match: index === 0 }] });
  const timeline = [{ cycle: 9, accesses: 1, misses: 1, sleepHits: 0, mode: 1 }];
  const page = comparisonPage(comparison, [[timeline, timeline]]);
  expect(page).toContain("DIFFER for l2-vsl");
  expect(page).toContain("l2-plain: miss rate");
  expect(page).not.toContain("l2-vsl: miss rate");
});

test.each([
  ["app.trace", "is not a report by cachesmith"],
  [".", "it is a folder"],
  ["app.trace/r.html", "is not a folder"],
])("--html %s is refused, and nothing is lost", async (name, message) => {
  const folder = scratchFolder({ "app.trace": "r 0 8\n" });
  const html = join(folder, name);
  await expect(compare(["l2-plain", "l2-vsl"], ["gcc"], { html })).rejects.toThrow(message);
  expect(readFileSync(join(folder, "app.trace"), "utf8")).toBe("r 0 8\n");
});
