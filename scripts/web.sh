#!/usr/bin/env bash
# Writes the live page, target/web/index.html: one file, with the core inside as WebAssembly.
# With --draft the module is not optimised. It then builds faster, and is several times as large.
set -euo pipefail
cd "$(dirname "$0")/.."

for tool in cargo gzip openssl; do
    command -v "$tool" >/dev/null || { echo "Install $tool, and run this again." >&2; exit 1; }
done
case "${1:-}" in
    "") folder=web flags=(--profile web) ;;
    --draft) folder=debug flags=(--config profile.dev.package.trieline.opt-level=0
        --config profile.dev.debug=false --config profile.dev.strip=true) ;;
    *) echo "Usage: scripts/web.sh [--draft]" >&2; exit 2 ;;
esac
scripts/wasm-cargo.sh rustc --locked --lib --crate-type cdylib "${flags[@]}"

target=${CARGO_TARGET_DIR:-target}
module=$target/wasm/wasm32-unknown-unknown/$folder/trieline.wasm
pages=assets/pages
# The files share one scope. They only declare things, and the last one starts the page.
script=$(echo '"use strict";' | cat - $pages/player/*.js $pages/live/*.js $pages/live.js)
digest=$(printf %s "$script" | openssl dgst -sha256 -binary | openssl base64 -A)

mkdir -p "$target/web"
while IFS= read -r line; do
    case "$line" in
        @STYLE@) cat $pages/slides.css $pages/live.css ;;
        @WORKER@) cat $pages/worker.js ;;
        @MODULE@) gzip -9 -n -c "$module" | openssl base64 -A ;;
        @SCRIPT@) printf '<script>%s</script>\n' "$script" ;;
        *) printf '%s\n' "${line/@DIGEST@/$digest}" ;;
    esac
done <$pages/live.html >"$target/web/index.html"
echo "$target/web/index.html: $(gzip -c "$target/web/index.html" | wc -c) bytes gzipped"
