#!/usr/bin/env bash
# Installs whichever of the named commands are missing, with apt or Homebrew, and says so first.
set -euo pipefail

# The package of each command, where it has another name: "apt brew".
packages_of() {
  case "$1" in
    iverilog) echo "iverilog icarus-verilog" ;;
    c++) echo "g++ gcc" ;;
    node) echo "nodejs node" ;;
    npm) echo "npm node" ;;
    *) echo "$1 $1" ;;
  esac
}

apt_packages=()
brew_packages=()
for tool in "$@"; do
  command -v "$tool" >/dev/null && continue
  read -r apt_package brew_package <<<"$(packages_of "$tool")"
  apt_packages+=("$apt_package")
  brew_packages+=("$brew_package")
done

if [ ${#apt_packages[@]} -eq 0 ]; then
  :
elif command -v apt-get >/dev/null; then
  echo "Installing with apt: ${apt_packages[*]}"
  as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" -eq 0 ] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -y -qq "${apt_packages[@]}"
elif command -v brew >/dev/null; then
  echo "Installing with Homebrew: ${brew_packages[*]}"
  brew install "${brew_packages[@]}"
else
  echo "Found neither apt nor Homebrew. Install these and try again: ${apt_packages[*]}" >&2
  exit 3
fi

if ! node -e 'const [major, minor] = process.versions.node.split(".").map(Number); process.exit(major * 100 + minor < 2019 ? 1 : 0)'; then
  echo "cachesmith needs Node.js 20.19 or later, and this is $(node --version). Install a newer one from nodejs.org." >&2
  exit 3
fi
