# Sourced by every script: where the tools that set-up installs are found.
# They live outside the checkout, so a second clone does not build them again.
HUFFLAB_CACHE=${HUFFLAB_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/hufflab}
export HUFFLAB_CACHE
export PATH="$HUFFLAB_CACHE/tools/bin:$PATH"

# Set-up leaves this file only where rustup could not add the wasm target.
if [[ -f $HUFFLAB_CACHE/toolchain ]]; then
  RUSTUP_TOOLCHAIN=$(<"$HUFFLAB_CACHE/toolchain")
  export RUSTUP_TOOLCHAIN
fi
