import type * as z from "zod";
import type { BenchPart } from "./bench.js";
import type { Problem } from "./config.js";
import type { Design, Geometry, Organisation, Traits } from "./design.js";
import type { Module } from "./hardware.js";
import type { ModelParts } from "./model.js";
import type { ModelContext } from "./model-context.js";
import type { Profiling } from "./profile.js";
import type { Samples } from "./samples.js";

/** The keys whose value names a technique. */
export type ChoiceKey =
  "replacement" | "lookup.kind" | "retention.kind" | "resize.kind" | "cpuPort" | "memoryPort";

/** A job that one technique at most can do in a cache. Techniques may agree on other names among themselves. */
export type Capability =
  | "lookup"
  | "whole-set-lookup"
  | "placement"
  | "set-power"
  | "replacement"
  | "age-order"
  | "recency-order"
  | "hit-buffer"
  | "row-power"
  | "cpu-port"
  | "request-sideband"
  | "memory-port"
  | "command-port"
  | (string & {});

export interface Constraint {
  what: Capability;
  /** Starts the message, as in "a line's age moves with it". */
  because: string;
  /** The key to blame, if not the one that turns the technique on. */
  key?: string;
}

export interface Counter<Options> {
  /** Names its row in reports. */
  label: string;
  /** The pin `event_<event>_o` pulses once for each. */
  event?: string;
  /** Without this, it applies whenever the technique is on. */
  when?(options: Options): boolean;
}

export interface Preset {
  base: "l1-plain" | "l2-plain" | "l2-plain-overlap";
  keys: Record<string, unknown>;
  /** The other techniques that those keys turn on. */
  uses?: string[];
}

/** The values of a technique's keys, with their defaults. */
export type KeysOf<Schema extends z.ZodRawShape> = z.output<z.ZodObject<Schema>>;

/** A list that may depend on the options. A `false` in it is passed over. */
export type ListFor<Options, Item> = readonly Item[] | ((options: Options) => readonly (Item | false)[]);

/** All of one technique, or of one bus. docs/plugins.md is the guide. */
export interface Technique<
  Schema extends z.ZodRawShape = z.ZodRawShape,
  // biome-ignore lint/suspicious/noExplicitAny: a list of techniques holds options of every type
  Options = any,
> {
  /** Lower-case words joined by hyphens. A built-in technique's folder has the same name. */
  name: string;
  /** The version of this interface that it was written for. */
  apiVersion: 1;

  /** It is on when this key has its name for a value. Its own keys then stand beside that key. */
  chosenBy?: ChoiceKey;
  /** That value, if it is not the name. */
  as?: string;
  /** Its keys, each with a default and a description. */
  schema?: Schema;
  /** Without `chosenBy`: its options if these values of its keys turn it on. By default it is always on. */
  select?(keys: KeysOf<Schema>): Options | false | undefined;
  /** Values that it gives to other choosing keys, and that only it can give. */
  implies?: { readonly [Key in ChoiceKey]?: string };
  presets?: Record<string, Preset>;

  provides?: ListFor<Options, Capability>;
  /** What another technique, or the core, must provide. */
  requires?: ListFor<Options, Constraint>;
  /** What no other technique may provide. */
  excludes?: ListFor<Options, Constraint>;
  /** Whatever else is wrong with its options in this cache. */
  check?(options: Options, cache: Geometry): Iterable<Problem>;
  /** Techniques that become part of it, by name and with their options. What it does itself replaces theirs. */
  buildsOn?: Record<string, (options: Options) => object>;

  traits?(options: Options, cache: Geometry): Partial<Traits & Organisation>;
  /** The counts that it adds to results, each with at least its label. */
  counters?: Record<string, string | Counter<Options>>;
  /** A few words for the line that describes a cache. By default its name. */
  describe?(options: Options, cache: Geometry): string | false;

  /** Its part of the golden model. `bases` has the parts of the techniques that it builds on, by name. */
  model?(cache: ModelContext, options: Options, bases: Readonly<Record<string, ModelParts>>): ModelParts;
  /** The caches in which it is checked. */
  samples?: Samples;

  /** Its Verilog modules. Without this, the cache can be run but not generated. */
  rtl?(design: Design, options: Options): Module | readonly (Module | false)[];
  /** What drives and watches its own pins in a co-simulation. A bus needs one. */
  bench?(design: Design, options: Options): BenchPart;
  /** What `cachesmith profile` does for it, if anything with these options. */
  profile?(options: Options): Profiling | false;
}

/** The code that a technique from outside came from. */
export interface PluginSource {
  readonly file: string;
  /** The local files that it imports, and theirs. */
  readonly imports: readonly string[];
  /** Of the text of all those. */
  readonly digest: string;
}

/** A technique that can be used, and where its templates are. */
export interface InstalledTechnique {
  readonly technique: Technique;
  readonly folder: string;
  readonly plugin?: PluginSource;
}

/** A technique in one cache. */
export interface ActiveTechnique extends InstalledTechnique {
  readonly options: unknown;
  /** The key that turns it on, and its setting as a message quotes it. */
  readonly key: string;
  readonly setting: string;
  /** With those of its bases. */
  readonly provides: readonly Capability[];
  readonly bases: readonly ActiveTechnique[];
}

/** A design with the techniques that make it, in the order in which they are built. */
export interface Blueprint extends Design {
  readonly techniques: readonly ActiveTechnique[];
}
