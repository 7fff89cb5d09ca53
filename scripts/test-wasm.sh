#!/usr/bin/env bash
# Runs tests/wasm_*.rs in Chromium. The arguments go to cargo.
set -euo pipefail
cd "$(dirname "$0")/.."

flags='"--disable-background-networking"'
# Chromium's sandbox refuses to start as root.
((EUID != 0)) || flags+=', "--no-sandbox"'
mkdir -p target
echo "{ \"goog:chromeOptions\": { \"args\": [$flags] } }" >target/webdriver.json

export WASM_BINDGEN_TEST_WEBDRIVER_JSON=$PWD/target/webdriver.json
export WASM_BINDGEN_USE_BROWSER=1 WASM_BINDGEN_TEST_TIMEOUT=300
export CHROMEDRIVER=${CHROMEDRIVER:-$(command -v chromedriver)}
cargo test --locked --test "${HUFFLAB_WASM_TESTS:-wasm_*}" "$@"
