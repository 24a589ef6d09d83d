// Compiled against the declarations in dist/, and never run. An error names the path that was lost.
import * as now from "cachesmith";
import type * as then from "./release/types.js";

type Callback = (...words: never[]) => unknown;

/** Every leaf of a type with its path, as ".levels.count: number" and ".lookup.kind: phased". */
type Leaves<T, Path extends string = ""> = unknown extends T
  ? `${Path}: unknown`
  : T extends Callback | AbortSignal
    ? `${Path}: callback`
    : T extends readonly (infer Item)[]
      ? Leaves<Item, `${Path}[]`>
      : T extends object
        ? { [Key in keyof T & string]: Leaves<T[Key], `${Path}.${string extends Key ? "*" : Key}`> }[keyof T &
            string]
        : T extends undefined
          ? never
          : `${Path}: ${string extends T ? "string" : number extends T ? "number" : T & (string | number | boolean | null)}`;

/** The type with room for new choices, such as another kind of lookup. */
type Widened<T> = T extends string ? string : T extends object ? { [Key in keyof T]: Widened<T[Key]> } : T;

type Lost<Then, Now> = Exclude<Leaves<Then>, Leaves<Now>>;
type Accepts<Wide, _Narrow extends Wide> = true;
type None<_Lost extends never> = true;

// What a program passes in is still taken.
export type Inputs = [
  Accepts<now.ConfigSource, then.ConfigSource>,
  None<Lost<then.ConfigSource, now.ConfigSource>>,
  Accepts<now.CacheConfig, then.CacheConfig>,
  None<Lost<then.CacheConfig, now.CacheConfig>>,
  Accepts<now.CompareOptions, then.CompareOptions>,
  None<Lost<then.CompareOptions, now.CompareOptions>>,
  Accepts<now.CosimOptions, then.CosimOptions>,
  None<Lost<then.CosimOptions, now.CosimOptions>>,
  Accepts<now.GenerateOptions, then.GenerateOptions>,
  None<Lost<then.GenerateOptions, now.GenerateOptions>>,
  Accepts<now.RunOptions, then.RunOptions>,
  None<Lost<then.RunOptions, now.RunOptions>>,
  Accepts<now.PowerOptions, then.PowerOptions>,
  None<Lost<then.PowerOptions, now.PowerOptions>>,
  Accepts<now.RepriceOptions, then.RepriceOptions>,
  None<Lost<then.RepriceOptions, now.RepriceOptions>>,
  Accepts<now.ProfileOptions, then.ProfileOptions>,
  None<Lost<then.ProfileOptions, now.ProfileOptions>>,
  Accepts<now.SweepOptions, then.SweepOptions>,
  None<Lost<then.SweepOptions, now.SweepOptions>>,
  Accepts<now.ReadTraceOptions, then.ReadTraceOptions>,
  None<Lost<then.ReadTraceOptions, now.ReadTraceOptions>>,
  Accepts<now.WriteTraceOptions, then.WriteTraceOptions>,
  None<Lost<then.WriteTraceOptions, now.WriteTraceOptions>>,
];

// What it gets back has every field, and none has become optional.
export type Outputs = [
  Accepts<Widened<then.ResolvedConfig>, now.ResolvedConfig>,
  None<Lost<then.ResolvedConfig, now.ResolvedConfig>>,
  Accepts<Widened<then.Result>, now.Result>,
  None<Lost<then.Result, now.Result>>,
  Accepts<Widened<then.CosimResult>, now.CosimResult>,
  None<Lost<then.CosimResult, now.CosimResult>>,
  Accepts<Widened<then.PowerResult>, now.PowerResult>,
  None<Lost<then.PowerResult, now.PowerResult>>,
  Accepts<Widened<then.Comparison>, now.Comparison>,
  None<Lost<then.Comparison, now.Comparison>>,
  Accepts<Widened<then.SweepResult>, now.SweepResult>,
  None<Lost<then.SweepResult, now.SweepResult>>,
  Accepts<Widened<then.Generated>, now.Generated>,
  None<Lost<then.Generated, now.Generated>>,
  Accepts<Widened<then.Profile>, now.Profile>,
  None<Lost<then.Profile, now.Profile>>,
  Accepts<Widened<then.TraceInfo>, now.TraceInfo>,
  None<Lost<then.TraceInfo, now.TraceInfo>>,
  Accepts<Widened<then.WrittenTrace>, now.WrittenTrace>,
  None<Lost<then.WrittenTrace, now.WrittenTrace>>,
];

type Kept<Then> = Then extends (...words: infer Words) => Promise<infer Value>
  ? (...words: Words) => Promise<Widened<Value>>
  : never;

export const functions: {
  [Name in Exclude<keyof typeof then, "defineCache">]: Kept<(typeof then)[Name]>;
} = now;

const cache: now.CacheConfig = now.defineCache({
  size: "1KiB",
  ways: 2,
  lineBytes: 32,
  levels: { count: 2 },
});
const result: now.Result = await now.run(cache, "gcc-l1", { onWarning: (message) => message.trim() });
await now.run(result.config, "gcc-l1");
export const errors: Error[] = [new now.InputError("why"), new now.ToolError("why")];
