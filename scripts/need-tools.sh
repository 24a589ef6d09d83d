#!/usr/bin/env bash
# Installs whichever of the named tools are missing, with apt or Homebrew, and says so first.
set -euo pipefail

# Each tool's package in apt and in Homebrew, where "-" means that there is none.
packages_of() {
  case "$1" in
    iverilog) echo "iverilog icarus-verilog" ;;
    c++) echo "g++ gcc" ;;
    node) echo "nodejs node" ;;
    npm) echo "npm node" ;;
    xz) echo "xz-utils xz" ;;
    sta) echo "opensta -" ;;
    liberty) echo "qflow-tech-osu018 -" ;;
    debian-python) echo "python3 -" ;;
    valgrind) echo "valgrind -" ;;
    *) echo "$1 $1" ;;
  esac
}

is_present() {
  case "$1" in
    liberty) [ -f "${CACHESMITH_TEST_LIBERTY:-/usr/share/qflow/tech/osu018/osu018_stdcells.lib}" ] ;;
    debian-python) [ -x /usr/bin/python3 ] ;;
    gnugo) [ -x /usr/games/gnugo ] || command -v gnugo ;;
    chromium) command -v chromium || command -v chromium-browser || command -v google-chrome ;;
    *) command -v "$1" ;;
  esac >/dev/null
}

apt_packages=()
brew_packages=()
not_in_brew=()
for tool in "$@"; do
  is_present "$tool" && continue
  read -r apt_package brew_package <<<"$(packages_of "$tool")"
  apt_packages+=("$apt_package")
  if [ "$brew_package" = - ]; then not_in_brew+=("$apt_package"); else brew_packages+=("$brew_package"); fi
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
  if [ ${#brew_packages[@]} -gt 0 ]; then
    echo "Installing with Homebrew: ${brew_packages[*]}"
    brew install "${brew_packages[@]}"
  fi
  if [ ${#not_in_brew[@]} -gt 0 ]; then
    echo "Homebrew has no package for these, so whatever needs them will fail: ${not_in_brew[*]}" >&2
  fi
else
  echo "Found neither apt nor Homebrew. Install these and try again: ${apt_packages[*]}" >&2
  exit 3
fi

if ! node -e 'const [major, minor] = process.versions.node.split(".").map(Number); process.exit((major === 20 ? minor >= 19 : major * 100 + minor >= 2213) ? 0 : 1)'; then
  echo "cachesmith needs Node.js 20.19, or 22.13 or later, and this is $(node --version). Install a newer one from nodejs.org." >&2
  exit 3
fi
