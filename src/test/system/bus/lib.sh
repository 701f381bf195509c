# shellcheck shell=bash
# For the tests outside the virtual laptop: a laptop of plain files, with the daemon on a private bus.
set -euo pipefail
nitsd=$PWD/target/dist/bin/nitsd
root=$(mktemp -d)
groups=()
trap 'kill -CONT -- "${groups[@]}" 2>/dev/null || true; kill -- "${groups[@]}" 2>/dev/null || true; wait; rm -rf "$root"' EXIT
packaging/make-laptop "$root"
export DBUS_SYSTEM_BUS_ADDRESS=unix:path=$root/bus

step() {
  printf '[%3d s] %s\n' "$SECONDS" "$*"
}

fail() {
  echo "FAILED at line ${BASH_LINENO[-2]}: $*" >&2
  exit 1
}

# Usage: start COMMAND... Runs it, and all that it starts, until the test ends. Its id is in $!.
start() {
  setsid "$@" &
  groups+=("-$!")
}

# Usage: prints TEXT COMMAND...
prints() {
  last_output=$("${@:2}") && [[ $last_output == "$1" ]]
}

expect_output() {
  prints "$@" || fail "expected '$1' but got '$last_output' from: ${*:2}"
}

wait_until() {
  local deadline=$((SECONDS + 90)) last_output=
  until "$@"; do
    ((SECONDS < deadline)) || fail "waited in vain for: $* (last seen: $last_output)"
    sleep 0.1
  done
}

property() {
  busctl --json=short get-property org.nitsd.Brightness1 /org/nitsd/Brightness1 org.nitsd.Brightness1 "$1" | jq -r .data
}

# Its id is in $!.
start_daemon() {
  start "$nitsd" --root "$root" run
  wait_until property Mode &>/dev/null
}

start dbus-daemon --session --address="$DBUS_SYSTEM_BUS_ADDRESS"
wait_until test -S "$root/bus"
