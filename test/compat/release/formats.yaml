result:
  commands: [run l2-vsl gcc --limit 100 --only data]
  fields: ["format: cachesmith-result/1", "config.format: cachesmith-config/1", config.*,
      "trace.name: string", "trace.format: native", "trace.only: string", "trace.limit: number",
      "trace.warmup: number", "trace.flushAtEnd: boolean", "cycles: number", "counts.accesses: number",
      "counts.reads: number", "counts.writes: number", "counts.misses: number", "counts.readMisses: number",
      "counts.writeMisses: number", "counts.writebacks: number", "counts.memoryReads: number",
      "counts.memoryWrites: number", "counts.tagWays: number", "counts.dataWays: number",
      "counts.primaryHits: number", "counts.secondaryHits: number", "counts.sleepHits: number",
      "counts.primaryWays: number", "counts.secondaryProbes: number", "counts.secondaryWays: number",
      "counts.sleepProbes: number", "counts.sleepWays: number", "counts.demotions: number",
      "counts.modeChanges: number", "counts.setBufferHits: number", "counts.extraProbes: number",
      "counts.lineBufferHits: number", "counts.wakeStalls: number", "counts.decays: number",
      "counts.resizes: number", "arrays[].name: string", "arrays[].kind: string", "arrays[].rows: number",
      "arrays[].bits: number", "arrays[].reads: number", "arrays[].writes: number",
      "arrays[].bitsWritten: number", "arrays[].wakes: number", "arrays[].awakeRowCycles: number",
      "arrays[].sleepRowCycles: number", "arrays[].offRowCycles: number", "arrays[].dynamicPj: number",
      "arrays[].leakagePj: number", "arrays[].totalPj: number", "energy.dynamicPj: number",
      "energy.leakagePj: number", "energy.totalPj: number", "pricing.flops: string",
      "pricing.leftOut[]: string"]
result of cosim:
  commands: [cosim l1-plain gcc-l1 --set size=1KiB --limit 20 --sim icarus]
  fields: ["format: cachesmith-result/1", "config.format: cachesmith-config/1", config.*,
      "trace.name: string", "trace.format: native", "trace.limit: number", "trace.warmup: number",
      "trace.flushAtEnd: boolean", "cycles: number", "counts.accesses: number", "counts.reads: number",
      "counts.writes: number", "counts.misses: number", "counts.readMisses: number",
      "counts.writeMisses: number", "counts.writebacks: number", "counts.memoryReads: number",
      "counts.memoryWrites: number", "counts.tagWays: number", "counts.dataWays: number",
      "counts.primaryHits: number", "counts.secondaryHits: number", "counts.sleepHits: number",
      "counts.primaryWays: number", "counts.secondaryProbes: number", "counts.secondaryWays: number",
      "counts.sleepProbes: number", "counts.sleepWays: number", "counts.demotions: number",
      "counts.modeChanges: number", "counts.setBufferHits: number", "counts.extraProbes: number",
      "counts.lineBufferHits: number", "counts.wakeStalls: number", "counts.decays: number",
      "counts.resizes: number", "arrays[].name: string", "arrays[].kind: string", "arrays[].rows: number",
      "arrays[].bits: number", "arrays[].reads: number", "arrays[].writes: number",
      "arrays[].bitsWritten: number", "arrays[].wakes: number", "arrays[].awakeRowCycles: number",
      "arrays[].sleepRowCycles: number", "arrays[].offRowCycles: number", "arrays[].dynamicPj: number",
      "arrays[].leakagePj: number", "arrays[].totalPj: number", "energy.dynamicPj: number",
      "energy.leakagePj: number", "energy.totalPj: number", "pricing.flops: string",
      "pricing.outsideTable[].rows: number", "pricing.outsideTable[].bits: number",
      "pricing.leftOut[]: string", "stall: number", "seed: number", "simulators[].name: string",
      "simulators[].match: boolean"]
result of power:
  commands: [power l1-plain gcc-l1 --limit 100]
  fields: ["format: cachesmith-result/1", "config.format: cachesmith-config/1", config.*,
      "trace.name: string", "trace.format: native", "trace.limit: number", "trace.warmup: number",
      "trace.flushAtEnd: boolean", "cycles: number", "counts.accesses: number", "counts.reads: number",
      "counts.writes: number", "counts.misses: number", "counts.readMisses: number",
      "counts.writeMisses: number", "counts.writebacks: number", "counts.memoryReads: number",
      "counts.memoryWrites: number", "counts.tagWays: number", "counts.dataWays: number",
      "counts.primaryHits: number", "counts.secondaryHits: number", "counts.sleepHits: number",
      "counts.primaryWays: number", "counts.secondaryProbes: number", "counts.secondaryWays: number",
      "counts.sleepProbes: number", "counts.sleepWays: number", "counts.demotions: number",
      "counts.modeChanges: number", "counts.setBufferHits: number", "counts.extraProbes: number",
      "counts.lineBufferHits: number", "counts.wakeStalls: number", "counts.decays: number",
      "counts.resizes: number", "arrays[].name: string", "arrays[].kind: string", "arrays[].rows: number",
      "arrays[].bits: number", "arrays[].reads: number", "arrays[].writes: number",
      "arrays[].bitsWritten: number", "arrays[].wakes: number", "arrays[].awakeRowCycles: number",
      "arrays[].sleepRowCycles: number", "arrays[].offRowCycles: number", "arrays[].dynamicPj: number",
      "arrays[].leakagePj: number", "arrays[].totalPj: number", "arrays[].flips: number",
      "energy.dynamicPj: number", "energy.leakagePj: number", "energy.totalPj: number",
      "pricing.flops: string", "pricing.leftOut[]: string", "data: string", "seed: number",
      "signals[].name: string", "signals[].kind: string", "signals[].module: string",
      "signals[].bits: number", "signals[].estimated: number"]
comparison:
  commands: [compare l2-plain l2-vsl --trace gcc --limit 100]
  fields: ["format: cachesmith-comparison/1", "designs[].name: string", "designs[].banks: number",
      "designs[].baseline: number", "designs[].runs[].result.format: cachesmith-result/1",
      "designs[].runs[].result.config.format: cachesmith-config/1", "designs[].runs[].result.config.*",
      "designs[].runs[].result.trace.name: string", "designs[].runs[].result.trace.format: native",
      "designs[].runs[].result.trace.limit: number", "designs[].runs[].result.trace.warmup: number",
      "designs[].runs[].result.trace.flushAtEnd: boolean", "designs[].runs[].result.cycles: number",
      "designs[].runs[].result.counts.accesses: number", "designs[].runs[].result.counts.reads: number",
      "designs[].runs[].result.counts.writes: number", "designs[].runs[].result.counts.misses: number",
      "designs[].runs[].result.counts.readMisses: number",
      "designs[].runs[].result.counts.writeMisses: number",
      "designs[].runs[].result.counts.writebacks: number",
      "designs[].runs[].result.counts.memoryReads: number",
      "designs[].runs[].result.counts.memoryWrites: number", "designs[].runs[].result.counts.tagWays: number",
      "designs[].runs[].result.counts.dataWays: number", "designs[].runs[].result.counts.primaryHits: number",
      "designs[].runs[].result.counts.secondaryHits: number",
      "designs[].runs[].result.counts.sleepHits: number",
      "designs[].runs[].result.counts.primaryWays: number",
      "designs[].runs[].result.counts.secondaryProbes: number",
      "designs[].runs[].result.counts.secondaryWays: number",
      "designs[].runs[].result.counts.sleepProbes: number",
      "designs[].runs[].result.counts.sleepWays: number", "designs[].runs[].result.counts.demotions: number",
      "designs[].runs[].result.counts.modeChanges: number",
      "designs[].runs[].result.counts.setBufferHits: number",
      "designs[].runs[].result.counts.extraProbes: number",
      "designs[].runs[].result.counts.lineBufferHits: number",
      "designs[].runs[].result.counts.wakeStalls: number", "designs[].runs[].result.counts.decays: number",
      "designs[].runs[].result.counts.resizes: number", "designs[].runs[].result.arrays[].name: string",
      "designs[].runs[].result.arrays[].kind: string", "designs[].runs[].result.arrays[].rows: number",
      "designs[].runs[].result.arrays[].bits: number", "designs[].runs[].result.arrays[].reads: number",
      "designs[].runs[].result.arrays[].writes: number",
      "designs[].runs[].result.arrays[].bitsWritten: number",
      "designs[].runs[].result.arrays[].wakes: number",
      "designs[].runs[].result.arrays[].awakeRowCycles: number",
      "designs[].runs[].result.arrays[].sleepRowCycles: number",
      "designs[].runs[].result.arrays[].offRowCycles: number",
      "designs[].runs[].result.arrays[].dynamicPj: number",
      "designs[].runs[].result.arrays[].leakagePj: number",
      "designs[].runs[].result.arrays[].totalPj: number", "designs[].runs[].result.energy.dynamicPj: number",
      "designs[].runs[].result.energy.leakagePj: number", "designs[].runs[].result.energy.totalPj: number",
      "designs[].runs[].result.pricing.flops: string", "designs[].runs[].result.pricing.leftOut[]: string",
      "designs[].runs[].ratios.time: number", "designs[].runs[].ratios.dynamic: number",
      "designs[].runs[].ratios.leakage: number", "designs[].runs[].ratios.energy: number",
      "designs[].runs[].ratios.energyDelay: number", "designs[].runs[].ratios.memoryTransfers: number",
      "designs[].geometricMean.time: number", "designs[].geometricMean.dynamic: number",
      "designs[].geometricMean.leakage: number", "designs[].geometricMean.energy: number",
      "designs[].geometricMean.energyDelay: number", "designs[].geometricMean.memoryTransfers: number",
      "notes[]: string"]
generated:
  commands: [generate l1-plain --out rtl]
  fields: ["format: cachesmith-generated/1", "config.format: cachesmith-config/1", config.*, "folder: string",
      "files[]: string", "srams[].holds: string", "srams[].instances: number", "srams[].rows: number",
      "srams[].bits: number", "srams[].lanes: number"]
presets:
  commands: [presets]
  fields: ["format: cachesmith-presets/1", "presets[].name: string",
      "presets[].config.format: cachesmith-config/1", "presets[].config.*", "traces[].name: string",
      "traces[].summary: string", "traces[].level: number", "technologies[]: string"]
doctor:
  commands: [doctor]
  fields: ["format: cachesmith-doctor/1", "ready: boolean", "node: string", "tools[].name: string",
      "tools[].version: string", "tools[].neededFor: string", "tools[].install: string"]
trace-info:
  commands: [trace info gcc-l1 --limit 100]
  fields: ["format: cachesmith-trace-info/1", "trace.name: string", "trace.format: native",
      "counts.records: number", "counts.reads: number", "counts.writes: number", "counts.fetches: number",
      "counts.flushes: number", "counts.modes: number", "counts.copyBacks: number",
      "counts.invalidates: number", "counts.pushes: number", "counts.pops: number",
      "counts.gapCycles: number", "footprint.bytes: number", "footprint.exact: boolean",
      "highestAddress: string", "addressBits: number"]
trace-written:
  commands: [trace convert gcc-l1 a.cst --limit 100,
      trace filter gcc-l1 b.trace --through l1-plain --limit 100]
  fields: ["format: cachesmith-trace-written/1", "trace.name: string", "trace.format: native",
      "output.name: string", "output.format: binary", "counts.records: number", "counts.reads: number",
      "counts.writes: number", "counts.fetches: number", "counts.flushes: number", "counts.modes: number",
      "counts.copyBacks: number", "counts.invalidates: number", "counts.pushes: number",
      "counts.pops: number", "counts.gapCycles: number", "output.format: native"]
profile of hints:
  commands: [profile l1-predicted gcc-l1 --set lookup.source=hint --limit 2000 --out hints.cst]
  fields: ["format: cachesmith-profile/1", "trace: string", "output: string", "kind: string",
      "phases: number", "accesses: number", "matches: number"]
profile of modes:
  commands: [profile l1-switched gcc-l1 --limit 2000 --out modes.cst]
  fields: ["format: cachesmith-profile/1", "trace: string", "output: string", "kind: string",
      "baseMode: string", "regions[].name: string", "regions[].mode: string", "regions[].accesses: number",
      "regions[].visits: number"]
profile of successors:
  commands: [profile l1-banks gcc-l1 --limit 2000 --out banks.yaml]
  fields: ["format: cachesmith-profile/1", "trace: string", "output: string", "kind: string",
      "table[][]: number", "switches: number", "foreseen: number"]
manifest:
  commands: [generate l1-plain --out rtl]
  file: rtl/.cachesmith-manifest.json
  fields: ["format: cachesmith-manifest/1", sha256.*]
