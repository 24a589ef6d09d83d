#!/usr/bin/env bash
# Shows that the project outlives its techniques and buses. See "Taking a technique out" in docs/architecture.md.
# Usage: without.sh                 deletes each in turn, builds and type-checks
#        without.sh NAME... [-- COMMAND...]   deletes these together, and also runs the tests or the command
set -euo pipefail
cd "$(dirname "$0")/.."
project=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Leaves the shell in a built copy of the working tree that lacks these.
build_without() {
  local name copy
  copy=$(mktemp -d "$scratch/XXXXXX")
  cd "$project"
  git ls-files -z --cached --others --exclude-standard | tar --null --ignore-failed-read -cT - | tar -xC "$copy"
  cd "$copy"
  cp -al "$project/node_modules" . 2>/dev/null || cp -an "$project/node_modules" .
  for name in "$@"; do
    grep -q "/$name/index.js" src/registry.ts || { echo "src/registry.ts has no $name." >&2; exit 2; }
    rm -rf "techniques/$name" "buses/$name"
    grep -v "/$name/index.js" src/registry.ts >registry.tmp && mv registry.tmp src/registry.ts
  done
  git init -q
  npm run --silent build
  npm run --silent typecheck
  echo "Builds and type-checks without $*"
}

if [ $# -eq 0 ]; then
  for folder in techniques/*/ buses/*/; do
    (build_without "$(basename "$folder")")
    rm -rf "${scratch:?}"/*
  done
  exit
fi

names=()
while [ $# -gt 0 ] && [ "$1" != -- ]; do names+=("$1") && shift; done
build_without "${names[@]}"
npx jiti scripts/update-docs.ts
npx biome format --write config.schema.json
git add --all
if [ $# -gt 1 ]; then "${@:2}"; else npx vitest run --exclude 'test/compat/**'; fi
