#!/usr/bin/env bash
# Checks the types of the pages' scripts, and lints them. It needs Node and npm.
set -euo pipefail
cd "$(dirname "$0")/../.ci"

[ node_modules/.package-lock.json -nt package-lock.json ] || npm ci --no-audit --no-fund
for page in slides live worker; do
    node_modules/.bin/tsc --project "tsconfig.$page.json"
done

# A page's files share one scope, so only when they are joined can an unused name be seen.
pages=../assets/pages
joined=$(mktemp -d)
trap 'rm -rf "$joined"' EXIT
cat $pages/player/*.js $pages/deck.js >"$joined/slides.js"
cat $pages/player/*.js $pages/live/*.js $pages/live.js >"$joined/live.js"
node_modules/.bin/oxlint --config oxlint.json --deny-warnings "$joined"/*.js "$(realpath $pages/worker.js)"
