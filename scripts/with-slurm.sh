#!/usr/bin/env bash
# Runs a command beside a single-node Slurm that exists only while the command does. Its configuration,
# state and munge key are in a temporary folder, and it listens on loopback alone.
set -euo pipefail
PATH=$PATH:/usr/sbin

fail() {
  echo "$1" >&2
  exit 3
}

[ $# -gt 0 ] || fail "Usage: $0 COMMAND..."
bash "$(dirname "$0")/need-slurm.sh"

# With NoInAddrAny the daemons bind to whatever the machine's name resolves to.
address=$(getent ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }') || true
[[ $address == 127.* ]] ||
  fail "Slurm would not listen on loopback: $(hostname) resolves to ${address:-nothing}. Map it to 127.0.0.1 in /etc/hosts."

folder=$(mktemp -d /tmp/cachesmith-slurm-XXXXXX)
# Settings for a real cluster must not lead the clients away from this one.
unset "${!SLURM_@}" "${!SBATCH_@}" "${!SQUEUE_@}" "${!SCANCEL_@}" "${!SINFO_@}"
export SLURM_CONF=$folder/slurm.conf
daemons=()
ready=false

# Waits up to 30 s for a command to succeed.
await() {
  local deadline=$((SECONDS + 30))
  until "$@" >/dev/null 2>&1; do
    [ $SECONDS -lt $deadline ] || return 1
    sleep 0.2
  done
}

queue_is_empty() { [ -z "$(squeue --noheader --all)" ]; }
node_is_idle() { [ "$(sinfo --noheader --partition=main --format=%T)" = idle ]; }

stop() {
  if $ready; then
    scancel --user="$(id -un)" || true
    await queue_is_empty || true
  else
    tail -n 15 "$folder"/*.log >&2 || true
  fi
  for pid in "${daemons[@]}"; do
    kill "$pid" 2>/dev/null && wait "$pid" || true
  done
  rm -rf "$folder"
}
trap stop EXIT
trap 'exit 130' INT TERM

# The newest is the first to be stopped.
start() {
  "$@" >"$folder/$1.log" 2>&1 &
  daemons=("$!" "${daemons[@]}")
}

read -r controller_port node_port < <(node -e '
  const servers = [0, 1].map(() => require("node:net").createServer().listen(0, process.argv[1]));
  servers[1].on("listening", () => {
    console.log(servers.map((server) => server.address().port).join(" "));
    process.exit();
  });' "$address")

mkdir "$folder/state" "$folder/spool"
# The small MaxArraySize makes the test's sweep share out its runs.
cat >"$SLURM_CONF" <<CONF
ClusterName=cachesmith
SlurmctldHost=$(hostname -s)($address)
SlurmctldPort=$controller_port
SlurmdPort=$node_port
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthType=auth/munge
AuthInfo=socket=$folder/munge.socket
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd.pid
ProctrackType=proctrack/pgid
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
MaxArraySize=4
NodeName=node NodeHostname=$(hostname -s) NodeAddr=$address CPUs=2
PartitionName=main Nodes=node Default=YES State=UP
PartitionName=closed Nodes=node State=DOWN Hidden=YES
CONF

# munged insists that all may reach its socket. The key stays private.
chmod 755 "$folder"
mungekey --create --keyfile="$folder/munge.key"
start munged --foreground --socket="$folder/munge.socket" --key-file="$folder/munge.key" \
  --pid-file="$folder/munged.pid" --seed-file="$folder/munged.seed" --origin="$address"
await munge --no-input --socket="$folder/munge.socket" || fail "munged did not start."
start slurmctld -D
start slurmd -D -N node
await node_is_idle || fail "Slurm's node did not come up."
ready=true

listening=$(ss --no-header --listening --tcp --numeric "sport = :$controller_port or sport = :$node_port" | awk '{ print $4 }')
[ "$(grep -c '^127\.' <<<"$listening")" = 2 ] && ! grep -qv '^127\.' <<<"$listening" ||
  fail "Slurm should listen on two ports of loopback, but listens on: $listening"
echo "$(sinfo --version) listens on" $listening

"$@"
