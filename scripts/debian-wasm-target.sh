#!/usr/bin/env bash
# Gives a Debian 12 machine that cannot run `rustup target add` a Rust toolchain
# with the wasm32-unknown-unknown target, from Debian's packages alone.
# Needs root. Set-up calls it, and then selects the toolchain named `debian`.
set -euo pipefail

target=wasm32-unknown-unknown

if ! dpkg -s rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web rust-web-llvm lld-22 >/dev/null 2>&1; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web rust-web-llvm lld-22
fi

# Debian ships the standard library's source but no wasm32 build of it for this compiler.
libdir=$(/usr/bin/rustc --print target-libdir --target $target)
version=$(/usr/bin/rustc --version)
if [[ $(cat "$libdir/.built-by" 2>/dev/null) != "$version" ]]; then
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  mkdir "$work/src"
  touch "$work/src/lib.rs"
  printf '[package]\nname = "sysroot-stub"\nedition = "2021"\n' >"$work/Cargo.toml"
  # Embedded bitcode lets release builds use link-time optimisation.
  (cd "$work" && PATH=/usr/bin:/bin RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes CARGO_TARGET_DIR=target \
    cargo build --quiet --release --target $target -Zbuild-std=std,panic_abort,test)
  rm -rf "$libdir"
  mkdir -p "$libdir"
  cp "$work/target/$target/release/deps/"*.{rlib,rmeta} "$libdir"
  rm -f "$libdir"/libsysroot_stub*
  echo "$version" >"$libdir/.built-by"
fi
