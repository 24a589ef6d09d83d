# A small sweep to start from: cachesmith sweep sweeps/ways.yaml --max-slowdown 5%
format: cachesmith-sweep/1
base: l2-plain
traces: [gcc, sqlite]
limit: 50000
vary:
  ways: [4, 8]
  levels: [false, { directory: nod }, { directory: vsl }]
  levels.steer: [false, true]
