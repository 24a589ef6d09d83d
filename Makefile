CACHESMITH := node dist/command/cachesmith.cjs
NEED := bash scripts/need-tools.sh node npm
DEMO_PRESETS := l2-plain l2-nod l2-vsl l2-steered

.PHONY: demo test test-newest test-package test-slurm lint build simulators docs rtl-out workloads reproduce bench area formal mutate soak without clean

# Emits four caches, proves each against the golden model on a real program's trace, and prices them.
demo: build simulators
	@for preset in $(DEMO_PRESETS); do $(CACHESMITH) generate $$preset --out build/demo/$$preset || exit; done
	$(CACHESMITH) compare $(DEMO_PRESETS) --trace sqlite --limit 50000 --sim verilator

test: build simulators
	@$(NEED) yosys z3 sta liberty chromium valgrind gcc pkg-config xz zstd git
	npm test

# Co-simulation, SAIF, gates and lint again, on conda-forge's newest tools. It needs micromamba.
test-newest: build
	@$(NEED) c++ sta liberty
	bash scripts/with-newest.sh npx vitest run test/tools/ test/emit/lint test/sim/switching/saif test/sim/gates/gates

# Installs the last commit from a git URL, and tries it as `make test` tries the tarball.
test-package: node_modules/.package-lock.json simulators
	@$(NEED) git
	npx vitest run --config test/package/git.config.ts

# Runs sweeps on a single-node Slurm that lives only as long as the tests.
test-slurm: build
	bash scripts/with-slurm.sh npx vitest run --config test/sweep/slurm.config.ts

lint: node_modules/.package-lock.json
	npm run lint
	npm run typecheck

build: node_modules/.package-lock.json
	@npm run --silent build

simulators:
	@$(NEED) c++ verilator iverilog

# Rewrites the manual's tables and the JSON Schema after a change to the keys or the ports.
docs: build
	npx jiti scripts/update-docs.ts
	npx biome format --write config.schema.json

# Rewrites the committed example after a change to the templates.
rtl-out: build
	$(CACHESMITH) generate l2-steered --out rtl-out/l2-steered

# Records the suite of traces/README.md into the user's cache folder. It leaves alone those that are there.
workloads: build
	@$(NEED) valgrind gcc pkg-config xz perl sqlite3 bzip2 debian-python z3 gnugo lame
	npx jiti scripts/record-workloads.ts

# Holds our figures against the papers', and rewrites docs/results.md. It needs 1.2 GB in TMPDIR.
reproduce: workloads
	npx jiti scripts/reproduce.ts

bench: build simulators
	@$(NEED) valgrind gcc pkg-config
	npx jiti bench/main.ts

# The size and speed of l1-small, as docs/overlap.md gives them.
area: build
	@$(NEED) yosys nextpnr-ice40 liberty
	node dist/verify/area/main.js

# The long checks of docs/verification.md. `make test` runs a seeded slice of each.
formal: build
	@$(NEED) yosys z3
	node dist/verify/formal/main.js

mutate: build simulators
	node dist/verify/mutate/main.js

soak: build simulators
	node dist/verify/soak/main.js

# Deletes each technique and bus in turn from a scratch copy, which must still build and type-check.
# With NAMES="decay axi4", deletes those together and runs the tests too.
without: node_modules/.package-lock.json
	bash scripts/without.sh $(NAMES)

clean:
	rm -rf build dist

node_modules/.package-lock.json: package-lock.json
	@$(NEED)
	@echo "Installing npm packages"
	npm ci
