$schema: {takes: [<string>]}
format: {takes: [cachesmith-config/1], default: cachesmith-config/1}
name: {takes: [<string>], default: cache}
size: {takes: [<integer>, <string>], required: true, range: [1, 1073741824]}
ways: {takes: [<integer>], required: true, range: [1, 32]}
lineBytes: {takes: [<integer>, <string>], required: true, range: [1, 512]}
wordBytes: {takes: [<integer>, <string>], range: [1, 512]}
addressBits: {takes: [<integer>], default: 48, range: [1, 64]}
banks: {takes: [<integer>], range: [1, 64]}
replacement: {takes: [lru, plru, fifo, random, flag], default: lru}
writePolicy: {takes: [write-back, write-through], default: write-back}
writeAllocate: {takes: [<boolean>], default: true}
hitCycles: {takes: [<integer>], default: 1, range: [1, 1024]}
setBuffer: {takes: [none, write-through, write-back], default: none}
levels: {takes: [<object>, false]}
levels.count: {takes: [<integer>], default: 3, range: [2, 4]}
levels.directory: {takes: [none, nod, vsl], default: vsl}
levels.steer: {takes: [<boolean>], default: false}
levels.wakeCycles: {takes: [<integer>], default: 10, range: [1, 65535]}
levels.wake: {takes: [set, bank], default: set}
levels.controller: {takes: [<object>, false]}
levels.controller.interval: {takes: [<integer>], default: 8192, range: [1, 1073741824]}
levels.controller.unit: {takes: [cycles, accesses], default: cycles}
levels.controller.growAbove: {takes: [<integer>], default: 30, range: [0, 100]}
levels.controller.shrinkBelow: {takes: [<integer>], default: 30, range: [0, 100]}
levels.controller.counts: {takes: [active, memory], default: active}
lookup: {takes: [<object>]}
lookup.kind: {takes: [parallel, phased, sequential, predicted, partial-tag, limited, switched],
    default: parallel}
lookup.placement: {takes: [none, priority, promote]}
lookup.probe: {takes: [way, fallback-phased, all-tags]}
lookup.source: {takes: [mru, pc, counter, hint]}
lookup.entries: {takes: [<integer>], range: [2, 4096]}
lookup.interval: {takes: [<integer>], range: [1, 1073741824]}
lookup.bits: {takes: [<integer>], range: [1, 16]}
lookup.victims: {takes: [<integer>], range: [0, 64]}
lineBuffer: {takes: [<boolean>], default: false}
retention: {takes: [<object>, false]}
retention.kind: {takes: [drowsy, decay, banks], required: true}
retention.policy: {takes: [simple, noaccess]}
retention.window: {takes: [<integer>], range: [4, 1073741824]}
retention.wakeCycles: {takes: [<integer>], range: [1, 64]}
retention.tags: {takes: [awake, drowsy]}
retention.wakeAhead: {takes: [none, next-line]}
retention.banks: {takes: [<integer>], range: [2, 256]}
retention.successors: {takes: [<integer>], range: [0, 8]}
retention.source: {takes: [learned, profile]}
retention.table: {takes: [<array>]}
resize: {takes: [<object>, false]}
resize.kind: {takes: [sets, miss-tags], required: true}
resize.interval: {takes: [<integer>], range: [1, 1073741824]}
resize.missBound: {takes: [<integer>], range: [1, 1073741824]}
resize.minSize: {takes: [<integer>, <string>], range: [1, 1073741824]}
resize.factor: {takes: [<integer>], range: [2, 8]}
resize.growAbove: {takes: [<integer>], range: [0, 65534]}
resize.shrinkBelow: {takes: [<integer>], range: [1, 65535]}
resize.wakeCycles: {takes: [<integer>], range: [1, 64]}
cpuPort: {takes: [native, axi4-lite], default: native}
memoryPort: {takes: [native, axi4], default: native}
busBytes: {takes: [<integer>, <string>], range: [1, 128]}
controlPort: {takes: [<boolean>], default: false}
system: {takes: [<object>]}
system.memoryCycles: {takes: [<integer>], default: 100, range: [1, 1000000]}
system.clockMHz: {takes: [<number>], default: 1000, range: [0.001, 100000]}
system.technology: {takes: [<string>], default: 32nm-hp}
system.energy: {takes: [<object>]}
system.energy.sleepRatio: {takes: [<number>], default: 0.15, range: [0, 1]}
system.energy.offRatio: {takes: [<number>], default: 0.03, range: [0, 1]}
system.energy.wakeFjPerBit: {takes: [<number>], default: 0.9, range: [0, 1000000]}
system.energy.flopFjPerBit: {takes: [<number>], default: 10, range: [0, 1000000]}
system.energy.flopLeakageBits: {takes: [<number>], default: 4, range: [0, 1000000]}
