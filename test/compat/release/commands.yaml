generate:
  operands: [<config>]
  flags:
    -h: &a1 {takes: boolean}
    --help: *a1
    --version: {takes: boolean}
    --out: {takes: value}
    --force: {takes: boolean}
    --set: {takes: array}
    --json: {takes: boolean}
run:
  operands: [<config>, <trace>]
  flags:
    -h: &a2 {takes: boolean}
    --help: *a2
    --version: {takes: boolean}
    --set: {takes: array}
    --format: {takes: value}
    --only: {takes: value, choices: [data, fetch]}
    --limit: {takes: value}
    --warmup: {takes: value}
    --flush-at-end: {takes: boolean}
    --json: {takes: boolean}
cosim:
  operands: [<config>, <trace>]
  flags:
    -h: &a3 {takes: boolean}
    --help: *a3
    --version: {takes: boolean}
    --sim: {takes: value, choices: [verilator, icarus, both]}
    --rtl: {takes: value}
    --wave: {takes: value}
    --stall: {takes: value}
    --seed: {takes: value}
    --set: {takes: array}
    --format: {takes: value}
    --only: {takes: value, choices: [data, fetch]}
    --limit: {takes: value}
    --warmup: {takes: value}
    --flush-at-end: {takes: boolean}
    --json: {takes: boolean}
compare:
  operands: [<configs..>]
  flags:
    -h: &a4 {takes: boolean}
    --help: *a4
    --version: {takes: boolean}
    --trace: {takes: array, required: true}
    --sim: {takes: value, choices: [verilator, icarus, both]}
    --html: {takes: value}
    --stall: {takes: value}
    --seed: {takes: value}
    --set: {takes: array}
    --format: {takes: value}
    --only: {takes: value, choices: [data, fetch]}
    --limit: {takes: value}
    --warmup: {takes: value}
    --flush-at-end: {takes: boolean}
    --json: {takes: boolean}
sweep:
  operands: [<file>]
  flags:
    -h: &a5 {takes: boolean}
    --help: *a5
    --version: {takes: boolean}
    --max-slowdown: {takes: value}
    --verify: {takes: boolean}
    --sim: {takes: value, choices: [verilator, icarus, both]}
    --executor: {takes: value, choices: [local, slurm]}
    --jobs: {takes: value}
    --out: {takes: value}
    --store: {takes: value}
    --force: {takes: boolean}
    --json: {takes: boolean}
power:
  operands: ["[config]", "[trace]"]
  flags:
    -h: &a6 {takes: boolean}
    --help: *a6
    --version: {takes: boolean}
    --data: {takes: value, choices: [random, zeros, small-integers]}
    --seed: {takes: value}
    --rtl: {takes: boolean}
    --saif: {takes: value}
    --gates: {takes: value}
    --accelergy: {takes: value}
    --mcpat: {takes: value}
    --csv: {takes: value}
    --result: {takes: value}
    --set: {takes: array}
    --format: {takes: value}
    --only: {takes: value, choices: [data, fetch]}
    --limit: {takes: value}
    --warmup: {takes: value}
    --flush-at-end: {takes: boolean}
    --json: {takes: boolean}
profile:
  operands: [<config>, <trace>]
  flags:
    -h: &a7 {takes: boolean}
    --help: *a7
    --version: {takes: boolean}
    --out: {takes: value, required: true}
    --symbols: {takes: value}
    --to: {takes: value, choices: [native, binary]}
    --set: {takes: array}
    --format: {takes: value}
    --only: {takes: value, choices: [data, fetch]}
    --limit: {takes: value}
    --json: {takes: boolean}
trace info:
  operands: [<trace>]
  flags:
    -h: &a8 {takes: boolean}
    --help: *a8
    --version: {takes: boolean}
    --format: {takes: value}
    --clock-mhz: {takes: value}
    --only: {takes: value, choices: [data, fetch]}
    --skip: {takes: value}
    --limit: {takes: value}
    --json: {takes: boolean}
trace convert:
  operands: [<trace>, <out>]
  flags:
    -h: &a9 {takes: boolean}
    --help: *a9
    --version: {takes: boolean}
    --to: {takes: value, choices: [native, binary]}
    --format: {takes: value}
    --clock-mhz: {takes: value}
    --only: {takes: value, choices: [data, fetch]}
    --skip: {takes: value}
    --limit: {takes: value}
    --json: {takes: boolean}
trace filter:
  operands: [<trace>, <out>]
  flags:
    -h: &a10 {takes: boolean}
    --help: *a10
    --version: {takes: boolean}
    --through: {takes: value, required: true}
    --fetch-through: {takes: value}
    --set: {takes: array}
    --to: {takes: value, choices: [native, binary]}
    --format: {takes: value}
    --clock-mhz: {takes: value}
    --only: {takes: value, choices: [data, fetch]}
    --skip: {takes: value}
    --limit: {takes: value}
    --json: {takes: boolean}
trace record:
  operands: [<out>, "[program..]"]
  flags:
    -h: &a11 {takes: boolean}
    --help: *a11
    --version: {takes: boolean}
    --through: {takes: value}
    --fetch-through: {takes: value}
    --set: {takes: array}
    --to: {takes: value, choices: [native, binary]}
    --only: {takes: value, choices: [data, fetch]}
    --skip: {takes: value}
    --limit: {takes: value}
    --json: {takes: boolean}
presets:
  operands: ["[name]"]
  flags:
    -h: &a12 {takes: boolean}
    --help: *a12
    --version: {takes: boolean}
    --json: {takes: boolean}
doctor:
  operands: []
  flags:
    -h: &a13 {takes: boolean}
    --help: *a13
    --version: {takes: boolean}
    --json: {takes: boolean}
