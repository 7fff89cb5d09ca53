SHELL := bash
# Puts the tools that set-up installs on the PATH.
RUN := source scripts/env.sh &&
WASM := --target wasm32-unknown-unknown --no-default-features --features wasm-full
PORT ?= 8080

.PHONY: serve dist wasm-full npm test test-rust test-wasm test-browser test-packages lint bench setup setup-tests
.NOTPARALLEL:

serve: setup
	@echo "Hufflab will be at http://127.0.0.1:$(PORT)/ once it is built."
	@$(RUN) trunk serve --port $(PORT)

dist: setup
	@$(RUN) trunk build

wasm-full: setup
	@$(RUN) node scripts/site/modules.mjs

npm: wasm-full
	@$(RUN) node scripts/packages/npm.mjs target

test: test-rust test-wasm test-browser test-packages

# Tests that need the corpus are marked ignored, and so show as skipped without it.
test-rust: setup-tests
	@$(RUN) cargo test --locked $(if $(HUFFLAB_CORPUS),-- --include-ignored)

test-wasm: setup-tests
	@$(RUN) scripts/test-wasm.sh $(WASM)

# These tests run the command. Naming a test builds it as test-rust does, and so only once.
test-browser: setup-tests dist
	@$(RUN) cargo build --locked --bins --test export && npx playwright test

# Installs each package outside the checkout, and uses it there.
test-packages: setup-tests wasm-full
	@$(RUN) node --test --test-concurrency=1 tests/packages/*.test.js

# The type checker reads the declarations that the site's build generates.
lint: dist
	@$(RUN) cargo fmt --check
	@$(RUN) cargo clippy --locked --all-targets -- -D warnings
	@$(RUN) cargo clippy --locked --no-default-features -- -D warnings
	@$(RUN) cargo clippy --locked --lib --tests $(WASM) -- -D warnings
	@$(RUN) cargo fmt --check --manifest-path fuzz/Cargo.toml
	@$(RUN) cargo clippy --locked --manifest-path fuzz/Cargo.toml --no-default-features --target-dir target -- -D warnings
	@npx biome ci --error-on-warnings
	@npx tsc

bench: setup-tests dist
	@$(RUN) cargo bench --bench speed
	@node benches/wasm/run.mjs
	@node benches/page/run.mjs

setup:
	@scripts/setup.sh build

setup-tests:
	@scripts/setup.sh test
