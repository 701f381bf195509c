# shellcheck shell=bash
# Loaded before every script on the virtual laptop. Any command that fails ends the script.
set -Eeuo pipefail
shopt -s inherit_errexit
trap '((BASH_SUBSHELL > 0)) || fail "status $? from: $BASH_COMMAND"' ERR

# Starting a program is dear under emulation, and a wait would take the processor from the daemon.
exec {never_ready}<> <(:)
pause() { read -r -t "$1" -u "$never_ready" || true; }
# shellcheck source=/dev/null # It is checked by itself.
laptop() (. /opt/laptop/laptop "$@")

# Usage: step TEXT. Says what the lines that follow show.
step() {
  printf '[%3d s] %s\n' "$SECONDS" "$*"
}

# Usage: fail TEXT. Ends the script, with the script's line and what helps to find the cause.
fail() {
  trap - ERR
  set +e
  {
    echo "FAILED at line ${BASH_LINENO[-2]}: $*"
    echo "--- the panel shows $(laptop level); its last writes (ms, level, process):"
    laptop writes | tail -n 8
    echo '--- the journal:'
    journalctl --quiet --no-hostname --output short-monotonic --lines 40 --unit nitsd
    dmesg --level emerg,alert,crit,err | tail
  } >&2
  exit 1
}

# Usage: expect COMMAND... Fails unless the command succeeds now.
expect() {
  "$@" || fail "expected: $*"
}

# Usage: refuse COMMAND... Fails if the command succeeds.
refuse() {
  if "$@"; then fail "expected to fail: $*"; fi
}

# Usage: prints TEXT COMMAND... Whether the command's whole output is TEXT.
prints() {
  last_output=$("${@:2}") && [[ $last_output == "$1" ]]
}

# Usage: expect_output TEXT COMMAND...
expect_output() {
  prints "$@" || fail "expected '$1' but got '$last_output' from: ${*:2}"
}

# Usage: wait_until COMMAND... Tries every POLL_S seconds (0.2), for WAIT_S seconds (180) at most.
# The limit is generous because an emulated guest on a busy host can stall for seconds.
wait_until() {
  local deadline=$((SECONDS + ${WAIT_S:-180})) last_output=
  until "$@"; do
    ((SECONDS < deadline)) || fail "waited in vain for: $*${last_output:+ (last seen: $last_output)}"
    pause "${POLL_S:-0.2}"
  done
}

# Usage: install_deb [FILE]. Installs or upgrades to FILE, by default /job/nitsd*.deb.
install_deb() {
  DEBIAN_FRONTEND=noninteractive dpkg --force-confold --install "${1:-$(echo /job/nitsd*.deb)}"
}
