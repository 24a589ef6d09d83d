export type Generated = {
  format: "cachesmith-generated/1";
  config: ResolvedConfig;
  folder: string;
  files: string[];
  removed: string[];
  kept: { file: string; model: string; modelChanged: boolean }[];
  srams: { holds: string; instances: number; rows: number; bits: number; lanes: number }[];
};
export type CompareOptions = {
  html?: string;
  limit?: number;
  warmup?: number;
  flushAtEnd?: boolean;
  onWarning?: (message: string) => void;
  set?: readonly string[];
  format?: string;
  only?: "data" | "fetch";
  onTraceProgress?: (progress: { name: string; records: number; bytes: number; totalBytes?: number }) => void;
  sim?: "both" | "icarus" | "verilator";
  stall?: number;
  seed?: number;
  onProgress?: (message: string) => void;
};
export type CosimOptions = {
  rtl?: string;
  wave?: string;
  limit?: number;
  warmup?: number;
  flushAtEnd?: boolean;
  onWarning?: (message: string) => void;
  set?: readonly string[];
  format?: string;
  only?: "data" | "fetch";
  onTraceProgress?: (progress: { name: string; records: number; bytes: number; totalBytes?: number }) => void;
  sim?: "both" | "icarus" | "verilator";
  stall?: number;
  seed?: number;
  onProgress?: (message: string) => void;
};
export type GenerateOptions = { out?: string; force?: boolean; set?: readonly string[] };
export type RunOptions = {
  limit?: number;
  warmup?: number;
  flushAtEnd?: boolean;
  onWarning?: (message: string) => void;
  set?: readonly string[];
  format?: string;
  only?: "data" | "fetch";
  onTraceProgress?: (progress: { name: string; records: number; bytes: number; totalBytes?: number }) => void;
};
export type PowerOptions = {
  data?: "random" | "small-integers" | "zeros";
  seed?: number;
  rtl?: boolean;
  saif?: string;
  gates?: string;
  onProgress?: (message: string) => void;
  limit?: number;
  warmup?: number;
  flushAtEnd?: boolean;
  onWarning?: (message: string) => void;
  set?: readonly string[];
  format?: string;
  only?: "data" | "fetch";
  onTraceProgress?: (progress: { name: string; records: number; bytes: number; totalBytes?: number }) => void;
  accelergy?: string;
  mcpat?: string;
  csv?: string;
};
export type RepriceOptions = {
  config?: string | CacheConfig;
  set?: readonly string[];
  accelergy?: string;
  mcpat?: string;
  csv?: string;
};
export type Profile =
  | {
      format: "cachesmith-profile/1";
      trace: string;
      output: string;
      kind: "hints";
      phases: number;
      accesses: number;
      matches: number;
    }
  | {
      format: "cachesmith-profile/1";
      trace: string;
      output: string;
      kind: "modes";
      baseMode: string;
      regions: { name: string; mode: string; accesses: number; visits: number }[];
    }
  | {
      format: "cachesmith-profile/1";
      trace: string;
      output: string;
      kind: "successors";
      table: number[][];
      switches: number;
      foreseen: number;
    };
export type ProfileOptions = {
  out: string;
  symbols?: string;
  to?: "binary" | "native";
  limit?: number;
  onWarning?: (message: string) => void;
  set?: readonly string[];
  format?: string;
  only?: "data" | "fetch";
  onTraceProgress?: (progress: { name: string; records: number; bytes: number; totalBytes?: number }) => void;
};
export type SweepOptions = {
  out?: string;
  store?: string;
  maxSlowdown?: number;
  verify?: boolean;
  executor?: "local" | "slurm";
  jobs?: number;
  force?: boolean;
  signal?: AbortSignal;
  onWarning?: (message: string) => void;
  sim?: "both" | "icarus" | "verilator";
  onProgress?: (message: string) => void;
};
export type ReadTraceOptions = {
  clockMHz?: number;
  format?: string;
  only?: "data" | "fetch";
  onTraceProgress?: (progress: { name: string; records: number; bytes: number; totalBytes?: number }) => void;
  skip?: number;
  limit?: number;
  onWarning?: (message: string) => void;
};
export type TraceInfo = {
  format: "cachesmith-trace-info/1";
  trace: { name: string; format: string };
  counts: RecordCounts;
  footprint: { bytes: number; exact: boolean };
  highestAddress: string;
  addressBits: number;
};
export type WriteTraceOptions = {
  to?: "binary" | "native";
  through?: string | CacheConfig;
  fetchThrough?: string | CacheConfig;
  clockMHz?: number;
  format?: string;
  only?: "data" | "fetch";
  onTraceProgress?: (progress: { name: string; records: number; bytes: number; totalBytes?: number }) => void;
  skip?: number;
  limit?: number;
  onWarning?: (message: string) => void;
  set?: readonly string[];
};
export type WrittenTrace = {
  format: "cachesmith-trace-written/1";
  trace: { name: string; format: string };
  output: { name: string; format: "binary" | "native" };
  counts: RecordCounts;
};
export type ConfigSource = string | CacheConfig;
export type CacheConfig = {
  cpuPort?: "axi4-lite" | "native";
  memoryPort?: "axi4" | "native";
  busBytes?: string | number;
  controlPort?: boolean;
  size: string | number;
  ways: number;
  lineBytes: string | number;
  wordBytes?: string | number;
  addressBits?: number;
  banks?: number;
  format?: "cachesmith-config/1";
  name?: string;
  levels?:
    | false
    | {
        count?: number;
        directory?: "nod" | "none" | "vsl";
        steer?: boolean;
        wakeCycles?: number;
        wake?: "bank" | "set";
        controller?:
          | false
          | {
              interval?: number;
              unit?: "accesses" | "cycles";
              growAbove?: number;
              shrinkBelow?: number;
              counts?: "active" | "memory";
            };
      };
  lookup?: {
    kind?: "limited" | "parallel" | "partial-tag" | "phased" | "predicted" | "sequential" | "switched";
    placement?: "none" | "priority" | "promote";
    probe?: "all-tags" | "fallback-phased" | "way";
    source?: "counter" | "hint" | "mru" | "pc";
    entries?: number;
    interval?: number;
    bits?: number;
    victims?: number;
  };
  lineBuffer?: boolean;
  replacement?: "fifo" | "flag" | "lru" | "plru" | "random";
  writePolicy?: "write-back" | "write-through";
  writeAllocate?: boolean;
  hitCycles?: number;
  resize?:
    | false
    | {
        kind: "miss-tags" | "sets";
        interval?: number;
        missBound?: number;
        minSize?: string | number;
        factor?: number;
        growAbove?: number;
        shrinkBelow?: number;
        wakeCycles?: number;
      };
  retention?:
    | false
    | {
        kind: "banks" | "decay" | "drowsy";
        policy?: "noaccess" | "simple";
        window?: number;
        wakeCycles?: number;
        tags?: "awake" | "drowsy";
        wakeAhead?: "next-line" | "none";
        banks?: number;
        successors?: number;
        source?: "learned" | "profile";
        table?: number[][];
      };
  setBuffer?: "none" | "write-back" | "write-through";
  system?: {
    memoryCycles?: number;
    clockMHz?: number;
    technology?: string;
    energy?: {
      sleepRatio?: number;
      offRatio?: number;
      wakeFjPerBit?: number;
      flopFjPerBit?: number;
      flopLeakageBits?: number;
    };
  };
};
export type ResolvedConfig = {
  cpuPort: "axi4-lite" | "native";
  memoryPort: "axi4" | "native";
  busBytes?: number;
  controlPort: boolean;
  addressBits: number;
  banks?: number;
  levels?: {
    count: number;
    directory: "nod" | "none" | "vsl";
    steer: boolean;
    wakeCycles: number;
    wake: "bank" | "set";
    controller:
      | false
      | {
          interval: number;
          unit: "accesses" | "cycles";
          growAbove: number;
          shrinkBelow: number;
          counts: "active" | "memory";
        };
  };
  lookup:
    | { kind: "parallel" }
    | { kind: "phased" }
    | { kind: "limited"; interval: number; victims: number }
    | { kind: "partial-tag"; bits: number }
    | {
        kind: "predicted";
        entries: number;
        interval: number;
        probe: "all-tags" | "fallback-phased" | "way";
        source: "counter" | "hint" | "mru" | "pc";
      }
    | { kind: "sequential"; placement: "none" | "priority" | "promote" }
    | { kind: "switched"; bits: number };
  lineBuffer: boolean;
  replacement: "fifo" | "flag" | "lru" | "plru" | "random";
  writePolicy: "write-back" | "write-through";
  writeAllocate: boolean;
  hitCycles: number;
  resize?:
    | { kind: "miss-tags"; growAbove: number; interval: number; shrinkBelow: number; wakeCycles: number }
    | {
        kind: "sets";
        factor: number;
        interval: number;
        minSize: number;
        missBound: number;
        wakeCycles: number;
      };
  retention?:
    | {
        kind: "banks";
        banks: number;
        source: "learned" | "profile";
        successors: number;
        table: undefined | number[][];
        wakeCycles: number;
      }
    | { kind: "decay"; wakeCycles: number; window: number }
    | {
        kind: "drowsy";
        policy: "noaccess" | "simple";
        tags: "awake" | "drowsy";
        wakeAhead: "next-line" | "none";
        wakeCycles: number;
        window: number;
      };
  setBuffer: "none" | "write-back" | "write-through";
  system: {
    memoryCycles: number;
    clockMHz: number;
    technology: string;
    energy: {
      sleepRatio: number;
      offRatio: number;
      wakeFjPerBit: number;
      flopFjPerBit: number;
      flopLeakageBits: number;
    };
  };
  format: "cachesmith-config/1";
  name: string;
  size: number;
  ways: number;
  lineBytes: number;
  wordBytes: number;
};
export type Comparison = {
  format: "cachesmith-comparison/1";
  designs: {
    name: string;
    banks: number;
    baseline: number;
    runs: { result: CosimResult | Result; ratios: Ratios }[];
    geometricMean: Ratios;
  }[];
  notes: string[];
};
export type CosimResult = {
  stall: number;
  seed: number;
  simulators: {
    name: "icarus" | "verilator";
    match: boolean;
    difference?: {
      what: string;
      expected: string;
      got: string;
      line?: number;
      access?: number;
      address?: string;
      cycle: number;
    };
  }[];
  format: "cachesmith-result/1";
  config: ResolvedConfig;
  trace: TraceUse;
  cycles: number;
  counts: Counts;
  arrays: PricedArray[];
  energy: Energy;
  pricing: Pricing;
};
export type PowerResult = {
  data: "random" | "small-integers" | "zeros";
  seed: number;
  signals: {
    name: string;
    kind: "port" | "sram-pin" | "state";
    module: string;
    bits: number;
    estimated: number;
    measured?: number;
  }[];
  modules?: { module: string; bits: number; toggles: number }[];
  gates?: {
    library: string;
    tools: { yosys: string; opensta: string };
    method: "saif" | "scaled-cells";
    minPeriodNs: number;
    periodNs: number;
    modules: {
      cells: number;
      area: number;
      clockMw: number;
      activityMw: number;
      leakageMw: number;
      totalMw: number;
      module: string;
    }[];
    total: LogicCost;
  };
  difference?: {
    what: string;
    expected: string;
    got: string;
    line?: number;
    access?: number;
    address?: string;
    cycle: number;
    in: "netlist" | "rtl";
  };
  format: "cachesmith-result/1";
  config: ResolvedConfig;
  trace: TraceUse;
  cycles: number;
  counts: Counts;
  arrays: PricedArray[];
  energy: Energy;
  pricing: Pricing;
};
export type Result = {
  format: "cachesmith-result/1";
  config: ResolvedConfig;
  trace: TraceUse;
  cycles: number;
  counts: Counts;
  arrays: PricedArray[];
  energy: Energy;
  pricing: Pricing;
};
export type SweepResult = {
  format: "cachesmith-sweep-result/1";
  traces: TraceUse[];
  combinations: number;
  duplicates: number;
  refused: { key: string; reason: string; count: number }[];
  failed: { reason: string; id: number; settings: Record<string, unknown> }[];
  baselines: {
    name: string;
    banks: number;
    config: ResolvedConfig;
    runs: SweptRun[];
    mean: { microseconds: number; energyPj: number };
  }[];
  points: {
    id: number;
    settings: Record<string, unknown>;
    config: ResolvedConfig;
    baseline: number;
    runs: { cycles: number; counts: Counts; energy: Energy; pricing: Pricing; ratios: Ratios }[];
    mean: { microseconds: number; energyPj: number; ratios: Ratios };
    onFront: boolean;
  }[];
  maxSlowdown: null | number;
  best: null | number;
  verified?: CosimResult[];
  notes: string[];
};
export declare function compare(
  configs: readonly ConfigSource[],
  traces: readonly string[],
  options?: CompareOptions,
): Promise<Comparison>;
export declare function cosim(
  config: ConfigSource,
  trace: string,
  options?: CosimOptions,
): Promise<CosimResult>;
export declare function generate(source: ConfigSource, options?: GenerateOptions): Promise<Generated>;
export declare function power(
  config: ConfigSource,
  trace: string,
  options?: PowerOptions,
): Promise<PowerResult>;
export declare function reprice(file: string, options?: RepriceOptions): Promise<Result>;
export declare function profile(
  config: ConfigSource,
  trace: string,
  options: ProfileOptions,
): Promise<Profile>;
export declare function run(config: ConfigSource, trace: string, options?: RunOptions): Promise<Result>;
export declare function sweep(path: string, options?: SweepOptions): Promise<SweepResult>;
export declare function convertTrace(
  source: string,
  out: string,
  options?: WriteTraceOptions,
): Promise<WrittenTrace>;
export declare function recordTrace(
  command: readonly string[],
  out: string,
  options?: WriteTraceOptions,
): Promise<WrittenTrace>;
export declare function traceInfo(source: string, options?: ReadTraceOptions): Promise<TraceInfo>;
export declare function defineCache(config: CacheConfig): CacheConfig;
type RecordCounts = {
  records: number;
  reads: number;
  writes: number;
  fetches: number;
  copyBacks: number;
  invalidates: number;
  flushes: number;
  modes: number;
  pushes: number;
  pops: number;
  gapCycles: number;
};
type Ratios = {
  dynamic: null | number;
  energy: null | number;
  energyDelay: null | number;
  leakage: null | number;
  memoryTransfers: null | number;
  time: null | number;
};
type TraceUse = {
  name: string;
  format: string;
  only?: "data" | "fetch";
  limit?: number;
  warmup: number;
  flushAtEnd: boolean;
};
type Counts = {
  accesses: number;
  dataWays: number;
  decays: number;
  demotions: number;
  extraProbes: number;
  lineBufferHits: number;
  memoryReads: number;
  memoryWrites: number;
  misses: number;
  modeChanges: number;
  primaryHits: number;
  primaryWays: number;
  readMisses: number;
  reads: number;
  resizes: number;
  secondaryHits: number;
  secondaryProbes: number;
  secondaryWays: number;
  setBufferHits: number;
  sleepHits: number;
  sleepProbes: number;
  sleepWays: number;
  tagWays: number;
  wakeStalls: number;
  writeMisses: number;
  writebacks: number;
  writes: number;
};
type PricedArray = {
  name: string;
  kind: "flops" | "sram";
  rows: number;
  bits: number;
  reads: number;
  writes: number;
  bitsWritten: number;
  flips?: number;
  wakes: number;
  awakeRowCycles: number;
  sleepRowCycles: number;
  offRowCycles: number;
  dynamicPj: number;
  leakagePj: number;
  totalPj: number;
};
type Energy = { dynamicPj: number; leakagePj: number; totalPj: number };
type Pricing = {
  flops: "bits-written" | "flips";
  outsideTable: { rows: number; bits: number }[];
  leftOut: string[];
};
type LogicCost = {
  cells: number;
  area: number;
  clockMw: number;
  activityMw: number;
  leakageMw: number;
  totalMw: number;
};
type SweptRun = { cycles: number; counts: Counts; energy: Energy; pricing: Pricing };
export {};
