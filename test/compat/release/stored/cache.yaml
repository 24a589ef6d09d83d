# 512 KiB, 4 ways, 64-byte lines, 3 levels, vsl, steered, write-through set buffer
format: cachesmith-config/1
name: cache
size: 512KiB
ways: 4
lineBytes: 64
wordBytes: 64
addressBits: 48
replacement: lru
writePolicy: write-back
writeAllocate: true
hitCycles: 10
setBuffer: write-through
levels:
  count: 3
  directory: vsl
  steer: true
  wakeCycles: 10
  wake: set
  controller:
    interval: 8192
    unit: cycles
    growAbove: 30
    shrinkBelow: 30
    counts: active
lookup:
  kind: parallel
lineBuffer: false
cpuPort: native
memoryPort: native
controlPort: false
system:
  memoryCycles: 250
  clockMHz: 1000
  technology: 32nm-hp
  energy:
    sleepRatio: 0.15
    offRatio: 0.03
    wakeFjPerBit: 0.9
    flopFjPerBit: 10
    flopLeakageBits: 4
