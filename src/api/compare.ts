import { InputError } from "../common/errors.js";
import type { ConfigSource } from "../config/load.js";
import { kinds } from "../files/kinds.js";
import { guardFiles } from "../files/ledger.js";
import { claimFile } from "../files/output.js";
import { noteProgram } from "../files/program.js";
import type { Comparison } from "../result/comparison.js";
import { geometricMean, ratiosOf } from "../result/ratios.js";
import { findSource } from "../trace/input/source.js";
import { isOneShot, isRecords } from "../trace/records.js";
import { loadCache } from "./cache.js";
import { bankingNotes, lineUp, type NamedCache, surroundingWarnings } from "./comparing/line-up.js";
import { measureAll } from "./comparing/measure-all.js";
import { withoutRepeats } from "./comparing/warnings.js";
import type { CompareOptions, TraceSource } from "./options.js";

function checkRequest(
  configs: readonly ConfigSource[],
  traces: readonly TraceSource[],
  options: CompareOptions,
): void {
  if (configs.length < 2) {
    throw new InputError("compare needs a baseline and at least one other configuration, ahead of --trace.");
  }
  if (traces.length === 0) throw new InputError("compare needs at least one trace.");
  if (traces.indexOf("-") !== traces.lastIndexOf("-")) {
    throw new InputError("Standard input can be read only once. Give - as one trace at most.");
  }
  if (traces.some((trace, index) => isRecords(trace) && isOneShot(trace) && traces.indexOf(trace) < index)) {
    throw new InputError(
      "An iterator or a stream of records can be read only once. Give it as one trace at most.",
    );
  }
  if (!options.sim && (options.stall !== undefined || options.seed !== undefined)) {
    throw new InputError(
      "--stall and --seed have no effect on the golden model alone. Add --sim, or remove them.",
    );
  }
}

/** Holds each configuration against the first. With `sim`, every figure is measured on the Verilog. */
export async function compare(
  configs: readonly ConfigSource[],
  traces: readonly TraceSource[],
  options: CompareOptions = {},
): Promise<Comparison> {
  return guardFiles(options, () => compareCaches(configs, traces, options));
}

async function compareCaches(
  configs: readonly ConfigSource[],
  traces: readonly TraceSource[],
  options: CompareOptions,
): Promise<Comparison> {
  checkRequest(configs, traces, options);
  const caches: NamedCache[] = [];
  for (const source of configs) {
    const cache = await loadCache(source, options);
    caches.push({ ...cache, name: typeof source === "string" ? source : cache.design.config.name });
  }
  // A mistyped last trace should not wait for all the others.
  for (const trace of traces) {
    if (typeof trace === "string") findSource(trace);
    else if (!isRecords(trace)) noteProgram(trace.command);
  }
  const page = claimFile("--html", options.html, kinds.page);

  const onWarning = withoutRepeats(options.onWarning);
  const warnings = surroundingWarnings(caches);
  warnings.forEach(onWarning);

  const entrants = lineUp(caches);
  const byTrace: Awaited<ReturnType<typeof measureAll>>[] = [];
  for (const trace of traces) byTrace.push(await measureAll(entrants, trace, { ...options, onWarning }));
  const comparison: Comparison = {
    format: "cachesmith-comparison/1",
    designs: entrants.map(({ name, design, baseline }, index) => {
      const runs = byTrace.map(({ results }) => ({
        result: results[index],
        ratios: ratiosOf(results[index], results[baseline]),
      }));
      return {
        name,
        banks: design.banks,
        baseline,
        runs,
        geometricMean: geometricMean(runs.map((run) => run.ratios)),
      };
    }),
    notes: [...bankingNotes(caches[0], entrants), ...warnings],
  };
  if (page) {
    // The plotting library is slow to load.
    const { comparisonPage } = await import("../report/html/comparison.js");
    await page.write(
      comparisonPage(
        comparison,
        byTrace.map(({ timelines }) => timelines),
      ),
    );
  }
  return comparison;
}
