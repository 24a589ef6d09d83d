plugins: [./index.mjs]
size: 4KiB
ways: 4
lineBytes: 32
replacement: my-policy
hitsProtect: true
system: { memoryCycles: 10 }
