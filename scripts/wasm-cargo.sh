#!/usr/bin/env bash
# Runs a cargo command for WebAssembly, such as `scripts/wasm-cargo.sh check --lib`.
# It uses your own Rust where that has the target or rustup can add it. Otherwise it installs
# conda-forge's Rust into your cache folder, with micromamba.
set -euo pipefail

target=wasm32-unknown-unknown
conda_version=1.96.0
conda_rust=${XDG_CACHE_HOME:-$HOME/.cache}/trieline/rust-$conda_version

has_target() { [ -d "$(rustc --print sysroot)/lib/rustlib/$target" ]; }

if [ -d "$conda_rust/lib/rustlib/$target" ] && ! has_target; then
    PATH=$conda_rust/bin:$PATH
elif ! has_target && ! rustup target add "$target" >&2; then
    if ! command -v micromamba >/dev/null; then
        echo "Rust lacks the target $target. Run 'rustup target add $target', or install micromamba." >&2
        exit 1
    fi
    # The system's own linker will do, so conda-forge's C compiler is left out.
    host=$(rustc -vV | sed -n 's/^host: //p')
    micromamba create --yes --quiet --no-deps --prefix "$conda_rust" --channel conda-forge \
        {rust,"rust-std-$host","rust-std-$target"}="$conda_version" >&2
    PATH=$conda_rust/bin:$PATH
fi

# A folder of its own, so that two compilers do not undo each other's work.
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$(dirname "$0")/../target}/wasm
exec cargo "$1" --target "$target" "${@:2}"
