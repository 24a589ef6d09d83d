format: cachesmith-sweep/1
base: l1-plain
baseline: l1-phased
traces: [gcc-l1]
traceFormat: native
only: data
limit: 2000
warmup: 100
flushAtEnd: true
vary:
  ways: [2, 3, 4]
  setBuffer: [none, write-through]
