import type { Profiling, Records } from "../../contracts/profile.js";
import type { PluginSource, Technique } from "../../contracts/technique.js";
import { Guard, type Hook } from "./guard.js";
import { guardModel } from "./guard-model.js";

function guardProfiling(guard: Guard, profiling: Profiling): Profiling {
  const fail = (error: unknown): never => {
    throw guard.blame("profile", error);
  };
  async function* guarded(records: AsyncIterable<Records>): AsyncIterable<Records> {
    try {
      yield* records;
    } catch (error) {
      fail(error);
    }
  }
  const common = {
    takesSymbols: profiling.takesSymbols,
    report: guard.hook("profile.report", profiling.report.bind(profiling)),
  };
  const settle = <Outcome>(work: () => Promise<Outcome>): Promise<Outcome> =>
    Promise.resolve().then(work).catch(fail);
  if ("tune" in profiling) return { ...common, tune: (context) => settle(() => profiling.tune(context)) };
  return {
    ...common,
    annotate: (context) =>
      settle(async () => {
        const { summary, records } = await profiling.annotate(context);
        return { summary, records: guarded(records) };
      }),
  };
}

export function guardTechnique(technique: Technique, source: PluginSource): Technique {
  const guard = new Guard(technique.name, source);
  const guarded = { ...guard.object("", technique) };
  const { check, buildsOn, counters, model, profile } = technique;
  if (model) guarded.model = guardModel(guard, model.bind(technique));
  if (profile) {
    guarded.profile = guard.hook("profile", (options) => {
      const profiling = profile.call(technique, options);
      return profiling && guardProfiling(guard, profiling);
    });
  }
  // A generator runs only as it is read, and a list of any other kind fails only then.
  if (check) guarded.check = guard.hook("check", (options, cache) => [...(check(options, cache) ?? [])]);
  for (const field of ["provides", "requires", "excludes"] as const) {
    const list = technique[field];
    if (typeof list === "function") guarded[field] = guard.hook<Hook>(field, (options) => [...list(options)]);
  }
  if (buildsOn) guarded.buildsOn = guard.object("buildsOn", buildsOn);
  if (counters) {
    guarded.counters = Object.fromEntries(
      Object.entries(counters).map(([name, counter]) => [
        name,
        typeof counter === "string" ? counter : guard.object(`counters.${name}`, counter),
      ]),
    );
  }
  return guarded;
}
