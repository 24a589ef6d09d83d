#!/usr/bin/env bash
# Installs whichever of Slurm's Debian packages are missing, so that their services neither start now nor at boot.
set -euo pipefail
PATH=$PATH:/usr/sbin

packages=()
for pair in munged:munge slurmctld:slurmctld slurmd:slurmd sbatch:slurm-client ss:iproute2; do
  command -v "${pair%:*}" >/dev/null || packages+=("${pair#*:}")
done
[ ${#packages[@]} -gt 0 ] || exit 0

if ! command -v apt-get >/dev/null; then
  echo "The Slurm test needs Debian's packages, and found no apt: ${packages[*]}" >&2
  exit 3
fi
echo "Installing with apt: ${packages[*]}"
as_root=(env DEBIAN_FRONTEND=noninteractive)
[ "$(id -u)" -eq 0 ] || as_root=(sudo "${as_root[@]}")

# Debian asks this program before it starts a service, and 101 means no. The machine's own policy is left alone.
policy=/usr/sbin/policy-rc.d
if [ ! -e $policy ]; then
  trap '"${as_root[@]}" rm -f $policy' EXIT
  printf '#!/bin/sh\nexit 101\n' | "${as_root[@]}" install -m 755 /dev/stdin $policy
fi
"${as_root[@]}" apt-get update -qq
"${as_root[@]}" apt-get install -y -qq --no-install-recommends "${packages[@]}"

for service in "${packages[@]}"; do
  [ -e "/etc/init.d/$service" ] || continue
  "${as_root[@]}" update-rc.d "$service" disable
  if [ -d /run/systemd/system ]; then "${as_root[@]}" systemctl disable --now "$service"; fi
done
