CACHESMITH := node dist/src/cli/main.js
NEED := bash scripts/need-tools.sh node npm
DEMO_PRESETS := l2-plain l2-nod l2-vsl l2-steered

.PHONY: demo test lint build simulators rtl-out clean

# Emits four caches, proves each against the golden model on a real program's trace, and prices them.
demo: build simulators
	@for preset in $(DEMO_PRESETS); do $(CACHESMITH) generate $$preset --out build/demo/$$preset || exit; done
	$(CACHESMITH) compare $(DEMO_PRESETS) --trace sqlite --limit 50000 --sim verilator

test: build simulators
	npm test

lint: node_modules/.package-lock.json
	npm run lint
	npm run typecheck

build: node_modules/.package-lock.json
	@npm run --silent build

simulators:
	@$(NEED) c++ verilator iverilog

# Rewrites the committed example after a change to the templates.
rtl-out: build
	$(CACHESMITH) generate l2-steered --out rtl-out/l2-steered

clean:
	rm -rf build dist

node_modules/.package-lock.json: package-lock.json
	@$(NEED)
	@echo "Installing npm packages"
	npm ci
