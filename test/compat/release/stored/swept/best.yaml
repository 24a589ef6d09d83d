# Point 3 has the lowest mean energy × delay within 5% of the time of l1-phased.
# 32 KiB, 4 ways, 32-byte lines
format: cachesmith-config/1
name: cache
size: 32KiB
ways: 4
lineBytes: 32
wordBytes: 8
addressBits: 48
replacement: lru
writePolicy: write-back
writeAllocate: true
hitCycles: 1
setBuffer: none
lookup:
  kind: parallel
lineBuffer: false
cpuPort: native
memoryPort: native
controlPort: false
system:
  memoryCycles: 10
  clockMHz: 1000
  technology: 32nm-hp
  energy:
    sleepRatio: 0.15
    offRatio: 0.03
    wakeFjPerBit: 0.9
    flopFjPerBit: 10
    flopLeakageBits: 4
