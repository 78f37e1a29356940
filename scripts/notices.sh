#!/usr/bin/env bash
# Writes the licence notices of the libraries in the binary: scripts/notices.sh NOTICES.txt
# It needs `cargo install cargo-about --features cli`, and fails on a licence that is not accepted.
set -euo pipefail
scripts=$(dirname "$0")
cargo about generate --locked --fail --manifest-path "$scripts/../Cargo.toml" \
    --config "$scripts/notices.toml" --output-file "$1" "$scripts/notices.hbs"
