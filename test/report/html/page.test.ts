import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { compare } from "../../../src/api/compare.js";
import { formatEnergy } from "../../../src/report/format.js";
import { comparisonPage } from "../../../src/report/html/comparison.js";
import { cachesmith, scratchFolder } from "../../support/cli.js";
import { has } from "../../support/registered.js";

function chromiumPath() {
  const found = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
  if (!found) throw new Error("This test needs chromium on PATH.");
  return found;
}

async function newPage(width) {
  const browser = await chromium.launch({
    executablePath: chromiumPath(),
    // Chromium's sandbox does not start as root.
    chromiumSandbox: process.getuid() !== 0,
    args: ["--disable-gpu", "--disable-quic"],
  });
  onTestFinished(() => browser.close());
  return browser.newPage({ offline: true, viewport: { width, height: 800 } });
}

test.runIf(has("variable-level"))(
  "in a browser, the page shows the run's figures and charts, loads nothing, and keeps names as text",
  async () => {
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

    const page = await newPage(400);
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
  },
);

test.runIf(has("variable-level"))(
  "no label is cut off in a wide font, and each baseline has its own charts",
  async () => {
    const html = join(scratchFolder(), "r.html");
    await compare(["l2-plain", "l2-two-level", "l2-vsl"], ["gcc", "xz"], { limit: 500, html });
    const page = await newPage(1200);
    await page.goto(pathToFileURL(html).href);
    for (const width of [800, 1200]) {
      await page.setViewportSize({ width, height: 800 });
      const cut = await page.locator("svg text").evaluateAll((labels) =>
        labels.flatMap((label) => {
          label.style.fontFamily = "monospace";
          const [own, chart] = [label, label.ownerSVGElement].map((box) => box.getBoundingClientRect());
          return own.left < chart.left - 1 || own.right > chart.right + 1 ? [label.textContent] : [];
        }),
      );
      expect(cut).toEqual([]);
    }
    const caches = async (name) => {
      const texts = await page.getByRole("img", { name, exact: true }).locator("text").allTextContents();
      return texts.filter((text) => text.startsWith("l2-"));
    };
    expect(await caches("energy over that of l2-plain, 2-bank")).toEqual(["l2-two-level"]);
    expect(await caches("energy over that of l2-plain, 4-bank")).toEqual(["l2-vsl"]);
  },
);

test("a sweep's page names every point and the part of the trace, and 20 values of a key give one warning", async () => {
  const latencies = Array.from({ length: 20 }, (_, index) => 10 + index);
  const keys = {
    base: "l1-plain",
    traces: ["gcc-l1"],
    only: "data",
    limit: 300,
    vary: { "system.memoryCycles": latencies },
  };
  const cwd = scratchFolder({ "s.yaml": JSON.stringify(keys) });
  const words = ["sweep", "s.yaml", "--out", "out", "--max-slowdown", "5%", "--jobs", "1"];
  const { stderr } = await cachesmith(words, { cwd });
  expect(stderr.match(/.*memoryCycles.*/g)).toEqual([
    expect.stringContaining(
      "19 designs and l1-plain differ in system.memoryCycles (11, 12, 13, 14, 15 and 14 more, against 10)",
    ),
  ]);
  const page = readFileSync(join(cwd, "out", "report.html"), "utf8");
  expect(page).toContain("only its reads and writes and a limit of 300 accesses");
  for (const [index, latency] of latencies.entries()) {
    expect(page).toContain(`<title>Point ${index + 1}: system.memoryCycles&#x3D;${latency}</title>`);
    expect(page).toContain(`<td>system.memoryCycles&#x3D;${latency}</td>`);
  }
});

test.runIf(has("variable-level"))(
  "a page changes no figure, even of a single access from a pipe",
  async () => {
    const cwd = scratchFolder();
    const words = ["compare", "l2-plain", "l2-vsl", "l2-vsl", "--trace", "-", "--json"];
    const [plain, drawn] = await Promise.all(
      [[], ["--html", "r.html"]].map((more) => cachesmith([...words, ...more], { cwd, input: "r 0 8\n" })),
    );
    expect(JSON.parse(drawn.stdout)).toEqual(JSON.parse(plain.stdout));
    const page = readFileSync(join(cwd, "r.html"), "utf8");
    expect(page).toContain("l2-vsl (2)");
    expect(page).not.toMatch(/NaN|undefined|Infinity/);
  },
);

test.runIf(has("variable-level"))(
  "a run on which RTL and model differ is flagged, and not charted",
  async () => {
    const comparison = await compare(["l2-plain", "l2-vsl"], ["sqlite"], { limit: 100 });
    for (const [index, { runs }] of comparison.designs.entries())
      Object.assign(runs[0].result, { simulators: [{ name: "icarus", match: index === 0 }] });
    const timeline = [{ cycle: 9, accesses: 1, misses: 1, sleepHits: 0, mode: 1 }];
    const page = comparisonPage(comparison, [[timeline, timeline]]);
    expect(page).toContain("DIFFER for l2-vsl");
    expect(page).toContain("l2-plain: miss rate");
    expect(page).not.toContain("l2-vsl: miss rate");
  },
);

test.runIf(has("variable-level")).each([
  ["app.trace", "is not a report by cachesmith"],
  [".", "it is a folder"],
  ["app.trace/r.html", "is not a folder"],
])("--html %s is refused, and nothing is lost", async (name, message) => {
  const folder = scratchFolder({ "app.trace": "r 0 8\n" });
  const html = join(folder, name);
  await expect(compare(["l2-plain", "l2-vsl"], ["gcc"], { html })).rejects.toThrow(message);
  expect(readFileSync(join(folder, "app.trace"), "utf8")).toBe("r 0 8\n");
});
