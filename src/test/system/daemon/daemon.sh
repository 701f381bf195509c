# shellcheck shell=bash
# What the daemon's tests share. They start with the package installed and running, at 100 lux.

# QEMU must translate whatever a JIT emits, which costs a short command more than it gains.
export NITSD_JAVA_OPTS=-Xint

# The points of known.toml: brightness x 19200.
declare -A level_at=([1]=576 [10]=960 [100]=3840 [1000]=11520 [10000]=19200)

# Usage: ask COMMAND. Uses the socket directly, since an emulated JVM takes seconds to start.
ask() {
  socat -t 90 - UNIX-CONNECT:/run/nitsd/control.sock <<<"{\"command\":\"$1\"}"
}

# Usage: status FIELD
status() {
  [[ $(ask status) =~ \"$1\":(\"([^\"]*)\"|([^,\}]*)) ]] || return
  local value=${BASH_REMATCH[2]}${BASH_REMATCH[3]}
  echo "${value%.0}"
}

daemon_pid() {
  systemctl show --property MainPID --value nitsd
}

# Usage: configure_with LINE.... Reloads the daemon with known.toml and these lines, at 100 lux.
configure_with() {
  { cat known.toml && printf '%s\n' "$@"; } >/etc/nitsd/config.toml
  expect grep -q '"ok":true' <<<"$(ask reload)"
  follows 100
}

configure() {
  configure_with ''
}

# Usage: shows LEVEL. Waits until the panel really has that level.
shows() {
  wait_until prints "$1" laptop level
}

# Usage: follows LUX. Sets the light, and waits for known.toml's level.
follows() {
  laptop lux "$1"
  shows "${level_at[$1]}"
}

# Prints the level that the daemon is heading for.
target_level() {
  awk -v brightness="$(status brightness)" 'BEGIN { printf "%.0f\n", brightness * 19200 }'
}

on_target() {
  prints "$(target_level)" laptop level
}

# Prints the levels that the running daemon has written since the log was cleared.
our_writes() {
  laptop writes | awk -v pid="$(daemon_pid)" '$3 == pid { print $2 }'
}

has_read() {
  (($(laptop reads) >= $1))
}

# Usage: let_it_read COUNT. Gives the daemon that many samples' time in which to misbehave.
let_it_read() {
  wait_until has_read $(($(laptop reads) + $1))
}

# Whether the light sensor goes unread for several of its periods.
sensor_rests() {
  local before
  before=$(laptop reads)
  sleep 2
  prints "$before" laptop reads
}

logged() {
  journalctl --quiet --unit nitsd --output cat --grep "$1"
}

# Ends each test: the daemon has not died by itself or reported a bug, nor has the sandbox hit it.
expect_healthy() {
  expect_output active systemctl is-active nitsd
  refuse logged 'Exception|internal fault|Main process exited|Watchdog timeout|not permitted|Permission denied|Read-only'
}
