#!/usr/bin/env bash
# Checks the types of the pages' scripts, and lints them. It needs Node and npm.
set -euo pipefail
cd "$(dirname "$0")/../.ci"

[ node_modules/.package-lock.json -nt package-lock.json ] || npm ci --no-audit --no-fund
for page in slides live worker; do
    node_modules/.bin/tsc --project "tsconfig.$page.json"
done
cd ..
.ci/node_modules/.bin/oxlint --config .ci/oxlint.json --deny-warnings assets/pages
