#!/usr/bin/env bash
# Runs a command with conda-forge's newest Verilator, Icarus and Yosys first on the PATH.
set -euo pipefail

folder="${XDG_CACHE_HOME:-$HOME/.cache}/cachesmith-newest-tools"
tools=(verilator iverilog yosys)
from_conda_forge=(--yes --quiet --prefix "$folder" --override-channels --channel conda-forge)

if ! command -v micromamba >/dev/null; then
  echo "The newest tools are installed with micromamba, which is not on the PATH. Install it as" >&2
  echo "mamba.readthedocs.io describes, or with \"brew install micromamba\". \"make test\" does not need it." >&2
  exit 3
fi

# The mark comes last, so an installation that was cut short is begun again.
if [ -f "$folder/installed" ]; then
  micromamba update "${from_conda_forge[@]}" "${tools[@]}" || echo "Could not look for newer tools." >&2
else
  echo "Installing from conda-forge into $folder: ${tools[*]}"
  rm -rf "$folder"
  micromamba create "${from_conda_forge[@]}" "${tools[@]}"
  touch "$folder/installed"
fi

export PATH="$folder/bin:$PATH"
verilator --version
vvp -V 2>&1 | sed -n 1p
yosys -V
exec "$@"
