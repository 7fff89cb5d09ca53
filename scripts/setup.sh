#!/usr/bin/env bash
# Installs whatever is missing, and says so first. With nothing missing it prints nothing.
#   scripts/setup.sh build   what building the site needs
#   scripts/setup.sh test    that, and the programs that the tests run
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/env.sh

readonly wasm_target=wasm32-unknown-unknown
readonly trunk_version=0.21.14
# The command must be the very version of the crate.
bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
readonly bindgen_version
readonly test_packages=(
  chromium chromium-driver firefox-esr webkit2gtk-driver xvfb xauth
  ncompress gzip libdeflate-tools bzip2 zip gifsicle libjpeg-turbo-progs python3 time graphviz poppler-utils
  texlive-latex-base texlive-latex-recommended texlive-latex-extra texlive-pictures texlive-luatex
  lmodern fonts-dejavu-core fonts-noto-color-emoji fonts-noto-cjk
)

announce() { echo "set-up: $*" >&2; }
fail() { announce "$*"; exit 1; }
has() { command -v "$1" >/dev/null; }
as_root() { if ((EUID == 0)); then "$@"; else sudo "$@"; fi; }

has_wasm_target() {
  local libraries
  libraries=$(rustc --print target-libdir --target $wasm_target 2>/dev/null) &&
    compgen -G "$libraries/libstd-*" >/dev/null
}

install_wasm_target() {
  has_wasm_target && return
  has rustup || fail "Rust is missing: install it with rustup, then run this again"
  rm -f "$HUFFLAB_CACHE/toolchain"
  unset RUSTUP_TOOLCHAIN
  announce "adding the $wasm_target target with rustup"
  # Where rustup's server is out of reach, the command hangs instead of failing.
  local limit=()
  has timeout && has apt-get && limit=(timeout "${HUFFLAB_RUSTUP_SECONDS:-60}")
  ${limit[@]+"${limit[@]}"} rustup target add $wasm_target && return
  has apt-get || fail "rustup could not add $wasm_target"
  announce "rustup could not; installing Debian's Rust and building its wasm library (2 minutes)"
  as_root bash scripts/debian-wasm-target.sh
  rustup toolchain list | grep -q '^debian' || rustup toolchain link debian /usr
  mkdir -p "$HUFFLAB_CACHE"
  echo debian >"$HUFFLAB_CACHE/toolchain"
  source scripts/env.sh
}

# install_tool COMMAND CRATE VERSION [cargo install flags]
install_tool() {
  local command=$1 crate=$2 version=$3
  shift 3
  has "$command" && [[ $("$command" --version) == *" $version" ]] && return
  announce "building $crate $version into $HUFFLAB_CACHE/tools (3 minutes)"
  # Unoptimised: these tools run for seconds, and optimising them takes minutes.
  CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet "$crate" --version "$version" --debug \
    --root "$HUFFLAB_CACHE/tools" "$@"
}

install_node_modules() {
  cmp -s package-lock.json node_modules/.installed-lock.json && return
  has npm || fail "Node.js is missing: install version 20 or later, then run this again"
  announce "installing the npm packages into node_modules"
  npm ci --no-audit --no-fund --loglevel=error
  cp package-lock.json node_modules/.installed-lock.json
}

# Trunk is kept offline, so that it downloads no tools of its own, and it passes that on to cargo.
fetch_crates() {
  cargo fetch --locked --offline --quiet 2>/dev/null && return
  announce "downloading the crates of Cargo.lock"
  cargo fetch --locked --quiet
}

install_test_packages() {
  if ! has dpkg-query; then
    announce "not Debian: install the equivalents of ${test_packages[*]}"
    return
  fi
  local package missing=()
  for package in "${test_packages[@]}"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]} == 0)) && return
  announce "installing Debian packages: ${missing[*]}"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

case ${1:-build} in
build | test) ;;
*) fail "expected build or test, not $1" ;;
esac
install_wasm_target
install_node_modules
fetch_crates
install_tool wasm-bindgen wasm-bindgen-cli "$bindgen_version"
install_tool trunk trunk $trunk_version --locked --no-default-features
if [[ ${1:-} == test ]]; then install_test_packages; fi
