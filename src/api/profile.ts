import { InputError } from "../common/errors.js";
import { listOf } from "../common/wording.js";
import type { Design } from "../config/design.js";
import { labelled } from "../config/labels.js";
import type { ConfigSource } from "../config/load.js";
import { applyOverrides } from "../config/overrides.js";
import { sectionOf } from "../config/techniques/choices.js";
import type { ResolvedConfig, TechniqueProfile } from "../config/types.js";
import type { ProfileSummary, Profiling } from "../contracts/profile.js";
import type { Technique } from "../contracts/technique.js";
import { kinds } from "../files/kinds.js";
import { guardFiles } from "../files/ledger.js";
import { claimFile, claimStandardOutput } from "../files/output.js";
import { profileContext } from "../profile/context.js";
import { Regions, readFunctions } from "../profile/regions.js";
import { formatCount, formatShare, plural, table } from "../report/format.js";
import type { Batch } from "../trace/batch.js";
import { findSource, type Source } from "../trace/input/source.js";
import { type OpenOptions, readTrace, type Trace } from "../trace/open.js";
import { claimTrace, type OutputFormat, outputFormat } from "../trace/output/write.js";
import { packedIfAsked } from "../trace/pack-pages.js";
import { isOneShot, isRecords, type TraceRecords } from "../trace/records.js";
import { checkCount } from "../trace/trace.js";
import { loadCache } from "./cache.js";
import type { ConfigOptions, WriteOptions } from "./options.js";
import { sift } from "./trace-sieve.js";

export interface ProfileOptions extends ConfigOptions, OpenOptions, WriteOptions {
  /** The file to write: a trace, or for a technique that tunes its keys a configuration. */
  out: string;
  /** A listing by `nm`, whose functions are the regions of code. */
  symbols?: string;
  /** The format of a trace that is written. By default it follows from the name. */
  to?: OutputFormat;
  /** Use only this many records. */
  limit?: number;
  onWarning?: (message: string) => void;
}

export type Profile = { format: "cachesmith-profile/1"; trace: string; output: string } & Pick<
  OpenOptions,
  "decimal" | "packPages"
> &
  TechniqueProfile;

const CONFIG_NAME = /\.(ya?ml|jsonc?|[cm]?[jt]s)$/i;

/** If one technique writes a trace and another a configuration, the output's name says which is meant. */
function choose(design: Design, { out, symbols, to }: ProfileOptions): [Technique, Profiling] {
  const all = design.techniques.flatMap(({ technique, options }): [Technique, Profiling][] => {
    const profiling = technique.profile?.(options);
    return profiling ? [[technique, profiling]] : [];
  });
  if (all.length === 0) {
    const names = design.installed.flatMap(({ technique: { profile, name } }) => (profile ? name : []));
    throw new InputError(
      `This cache has nothing to profile: it decides everything as it runs. docs/profiling.md has the keys with which ${listOf(names, "or") || "a technique"} takes a profile.`,
    );
  }
  const isConfigName = CONFIG_NAME.test(out);
  const fitting = all.filter(([, profiling]) => "tune" in profiling === isConfigName);
  if (fitting.length > 1) {
    const names = listOf(
      fitting.map(([{ name }]) => name),
      "and",
    );
    throw new InputError(`${names} each have a profile. Leave one of them on at a time, with --set.`);
  }
  const [technique, profiling] = fitting[0] ?? all[0];
  if ("annotate" in profiling && isConfigName) {
    throw new InputError(
      `${out} is named like a configuration, but this cache's profile is a trace. End the name in .trace or .cst.`,
    );
  }
  if ("tune" in profiling && (to !== undefined || !/\.(ya?ml|json)$|^-$/i.test(out))) {
    throw new InputError(
      "This cache's profile is a configuration. End --out in .yaml or .json, and give no --to.",
    );
  }
  if (symbols !== undefined && !profiling.takesSymbols)
    throw new InputError("--symbols names regions of code, and has no effect on this profile. Remove it.");
  return [technique, profiling];
}

function refuseIfReadOnce(source: Source | TraceRecords): void {
  const problem = "can be read only once, and this profile takes several passes.";
  if (isRecords(source) && isOneShot(source))
    throw new InputError(
      `An iterator or a stream of records ${problem} Give an array, or save it first with convertTrace.`,
    );
  if (!isRecords(source) && source.path === undefined)
    throw new InputError(`${source.name} ${problem} Save it first: cachesmith trace convert - app.cst`);
}

function opener(
  source: Source | TraceRecords,
  design: Design,
  options: ProfileOptions,
): () => Promise<Trace> {
  let passes = 0;
  return async () => {
    if (passes++ > 0) refuseIfReadOnce(source);
    const trace = await readTrace(source, options);
    trace.useClock?.(design.config.system.clockMHz);
    // Inheriting keeps whatever the trace learns of itself while it is read.
    return Object.create(trace, {
      batches: { value: sift(packedIfAsked(trace, design), { limit: options.limit }) },
    });
  };
}

/** The configuration with new values for some of one technique's keys. */
async function tunedText(
  design: Design,
  { chosenBy }: Technique,
  keys: object,
  out: string,
): Promise<string> {
  const prefix = sectionOf(chosenBy) ? `${sectionOf(chosenBy)}.` : "";
  const changes = Object.entries(keys).map(([key, value]) => ({ key: prefix + key, value }));
  const config = applyOverrides(design.config, changes, design.installed) as ResolvedConfig;
  const { configAsYaml } = await import("../report/config-yaml.js");
  return `${/\.json$/i.test(out) ? JSON.stringify(config, null, 2) : configAsYaml({ ...labelled(design), config })}\n`;
}

/** As `profile`, with the technique's own words on the outcome. */
export async function profileAndReport(
  config: ConfigSource,
  given: string | TraceRecords,
  options: ProfileOptions,
): Promise<{ written: Profile; report: string }> {
  const { out, limit, symbols, decimal, packPages, onWarning } = options;
  if (limit !== undefined) checkCount("limit", limit, 1, "records");
  return guardFiles(options, async () => {
    const cache = await loadCache(config, options);
    const [technique, profiling] = choose(cache.design, options);
    const source = isRecords(given) ? given : findSource(given);
    const regions = new Regions(symbols === undefined ? [] : readFunctions(symbols));
    const context = await profileContext(cache, opener(source, cache.design, options), regions, onWarning);
    let summary: ProfileSummary;
    if ("tune" in profiling) {
      const output = out === "-" ? claimStandardOutput() : claimFile("--out", out, kinds.profiledConfig);
      const tuned = await profiling.tune(context);
      await output.write(await tunedText(cache.design, technique, tuned.keys, out));
      summary = tuned.summary;
    } else {
      refuseIfReadOnce(source);
      const write = claimTrace("--out", out, outputFormat(out, options.to));
      const annotated = await profiling.annotate(context);
      await write(annotated.records as AsyncIterable<Batch>);
      summary = annotated.summary;
    }
    const files = { trace: context.trace, output: out };
    const treatment = { ...(decimal && { decimal }), ...(packPages && { packPages }) };
    return {
      written: { format: "cachesmith-profile/1", ...files, ...treatment, ...summary } as Profile,
      report: profiling.report(summary, { ...files, formatCount, formatShare, plural, table }),
    };
  });
}

/** Runs a trace ahead of time, and writes what the cache's technique needs to know of it. */
export async function profile(
  config: ConfigSource,
  trace: string | TraceRecords,
  options: ProfileOptions,
): Promise<Profile> {
  return (await profileAndReport(config, trace, options)).written;
}
