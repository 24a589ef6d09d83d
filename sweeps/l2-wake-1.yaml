# The search for the best second-level cache whose rows wake in 1 cycle. See docs/sweeps.md.
format: cachesmith-sweep/1
base: l2-plain
# The workloads that are not held out, which `make workloads` records.
traces: [gcc-warm, xz-warm, sort-warm, perl-warm, sqlite-warm]
warmup: 50000
limit: 150000
vary:
  - retention: [{ kind: drowsy, wakeCycles: &wake 1 }]
    retention.policy: [simple, noaccess]
    retention.window: [4096, 16384, 65536, 262144, 1048576, 4194304]
    retention.tags: [awake, drowsy]
    setBuffer: [none, write-through]
    lookup.kind: [parallel, partial-tag]
  - retention: [{ kind: decay, wakeCycles: *wake }]
    retention.window: [262144, 1048576, 4194304, 16777216]
    lookup.kind: [parallel, partial-tag]
  - retention: [{ kind: banks, wakeCycles: *wake }]
    retention.banks: [32, 256]
    retention.successors: [0, 4]
    setBuffer: [none, write-through]
    lookup.kind: [parallel, partial-tag]
  - levels: [{ count: 3, wakeCycles: *wake }]
    levels.steer: [false, true]
    levels.controller:
      - { counts: active, growAbove: 30, shrinkBelow: 30 }
      - { counts: active, growAbove: 5, shrinkBelow: 2 }
      - { counts: active, growAbove: 1, shrinkBelow: 0, interval: 65536 }
      - { counts: memory, growAbove: 30, shrinkBelow: 30, interval: 65536 }
      - { counts: active, growAbove: 10, shrinkBelow: 5, unit: accesses, interval: 1024 }
    setBuffer: [none, write-through]
    retention: [false, { kind: drowsy, tags: drowsy, window: 4096, wakeCycles: *wake }]
