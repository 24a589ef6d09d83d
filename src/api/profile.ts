import type { ConfigSource } from "../config/load.js";
import type { ResolvedConfig } from "../config/types.js";
import { InputError } from "../errors.js";
import { kinds } from "../files/kinds.js";
import { guardFiles } from "../files/ledger.js";
import { claimFile, claimStandardOutput } from "../files/output.js";
import { type HintSummary, profileHints } from "../profile/hints.js";
import { type ModeSummary, profileModes } from "../profile/modes.js";
import { readFunctions } from "../profile/regions.js";
import { profileSuccessors, type SuccessorSummary } from "../profile/successors.js";
import { findSource, type Source } from "../trace/input/source.js";
import { takesHints } from "../trace/needs.js";
import { type OpenOptions, readTrace, type Trace } from "../trace/open.js";
import { claimTrace, type OutputFormat, outputFormat } from "../trace/output/write.js";
import { packedIfAsked } from "../trace/pack-pages.js";
import { isOneShot, isRecords, RECORDS_NAME, type TraceRecords } from "../trace/records.js";
import { checkCount } from "../trace/trace.js";
import { type Cache, loadCache } from "./cache.js";
import type { ConfigOptions, WriteOptions } from "./options.js";
import { sift } from "./trace-sieve.js";

export interface ProfileOptions extends ConfigOptions, OpenOptions, WriteOptions {
  /** The file to write: a trace, or for `retention.kind: banks` a configuration. */
  out: string;
  /** For a switched lookup: a listing by `nm`, whose functions are the regions. */
  symbols?: string;
  /** The format of a trace that is written. By default it follows from the name. */
  to?: OutputFormat;
  /** Use only this many records. */
  limit?: number;
  onWarning?: (message: string) => void;
}

type Summary = HintSummary | ModeSummary | SuccessorSummary;

export type Profile = { format: "cachesmith-profile/1"; trace: string; output: string } & Pick<
  OpenOptions,
  "decimal" | "packPages"
> &
  Summary;

const CONFIG_NAME = /\.(ya?ml|jsonc?|[cm]?[jt]s)$/i;

/** A cache may have both a lookup and banks to profile. Then the output's name says which is meant. */
function kindFor({ design }: Cache, { out, symbols, to }: ProfileOptions): Summary["kind"] {
  const { lookup, retention } = design.config;
  const ofLookup = lookup.kind === "switched" ? "modes" : takesHints(design) ? "hints" : undefined;
  const isConfigName = CONFIG_NAME.test(out);
  const kind = retention?.kind === "banks" && (isConfigName || !ofLookup) ? "successors" : ofLookup;
  if (kind === undefined) {
    throw new InputError(
      "This cache has nothing to profile: it decides everything as it runs. A profile is for lookup.kind predicted with lookup.source hint, for lookup.kind switched, or for retention.kind banks.",
    );
  }
  if (kind !== "successors" && isConfigName) {
    throw new InputError(
      `${out} is named like a configuration, but this cache's profile is a trace. End the name in .trace or .cst.`,
    );
  }
  if (kind === "successors" && (to !== undefined || !/\.(ya?ml|json)$|^-$/i.test(out))) {
    throw new InputError(
      "This cache's profile is a configuration. End --out in .yaml or .json, and give no --to.",
    );
  }
  if (kind !== "modes" && symbols !== undefined) {
    throw new InputError(
      "--symbols names the regions of a switched lookup, and has no effect on this profile. Remove it.",
    );
  }
  return kind;
}

async function openPass(
  source: Source | TraceRecords,
  { design }: Cache,
  options: ProfileOptions,
): Promise<Trace> {
  const trace = await readTrace(source, options);
  trace.useClock?.(design.config.system.clockMHz);
  // Inheriting keeps whatever the trace learns of itself while it is read.
  return Object.create(trace, {
    batches: { value: sift(packedIfAsked(trace, design), { limit: options.limit }) },
  });
}

async function configText(config: ResolvedConfig, out: string): Promise<string> {
  const { configAsYaml } = await import("../report/config-yaml.js");
  return `${/\.json$/i.test(out) ? JSON.stringify(config, null, 2) : configAsYaml({ config })}\n`;
}

async function writeSuccessors(
  cache: Cache,
  source: Source | TraceRecords,
  options: ProfileOptions,
): Promise<Summary> {
  const { out, onWarning = () => {} } = options;
  const { config } = cache.design;
  const { retention } = config;
  if (retention?.kind !== "banks" || retention.successors === 0) {
    throw new InputError("retention.successors is 0, so there is no table to profile. Set it to 1 or more.");
  }
  const output = out === "-" ? claimStandardOutput() : claimFile("--out", out, kinds.profiledConfig);
  const summary = await profileSuccessors(
    cache.design,
    retention,
    await openPass(source, cache, options),
    onWarning,
  );
  const profiled = { ...retention, source: "profile" as const, table: summary.table };
  await output.write(await configText({ ...config, retention: profiled }, out));
  return summary;
}

async function writeRecords(
  cache: Cache,
  source: Source | TraceRecords,
  options: ProfileOptions,
): Promise<Summary> {
  const { out, symbols, onWarning = () => {} } = options;
  const format = outputFormat(out, options.to);
  if (isRecords(source) && isOneShot(source)) {
    throw new InputError(
      "An iterator or a stream of records can be read only once, and this profile takes several passes. Give an array, or save it first with convertTrace.",
    );
  }
  if (!isRecords(source) && source.path === undefined) {
    throw new InputError(
      `${source.name} can be read only once, and this profile takes several passes. Save it first: cachesmith trace convert - app.cst`,
    );
  }
  const functions = symbols === undefined ? [] : readFunctions(symbols);
  const write = claimTrace("--out", out, format);
  const open = (): Promise<Trace> => openPass(source, cache, options);
  const { batches, summary } = takesHints(cache.design)
    ? await profileHints(cache.design, open, onWarning)
    : await profileModes(cache, open, functions, onWarning);
  await write(batches);
  return summary;
}

/** Runs a trace ahead of time, and writes what the cache's technique needs to know of it. */
export async function profile(
  config: ConfigSource,
  trace: string | TraceRecords,
  options: ProfileOptions,
): Promise<Profile> {
  const { out, limit, decimal, packPages } = options;
  if (limit !== undefined) checkCount("limit", limit, 1, "records");
  return guardFiles(options, async () => {
    const cache = await loadCache(config, options);
    const write = kindFor(cache, options) === "successors" ? writeSuccessors : writeRecords;
    const source = isRecords(trace) ? trace : findSource(trace);
    const summary = await write(cache, source, options);
    return {
      format: "cachesmith-profile/1",
      trace: isRecords(source) ? RECORDS_NAME : source.name,
      output: out,
      ...(decimal && { decimal }),
      ...(packPages && { packPages }),
      ...summary,
    };
  });
}
