# shellcheck shell=bash
# shellcheck disable=SC2034 # The tests use these variables.
# What the tests of sessions share. They start with the package running and nobody logged in.
# shellcheck source=../daemon/daemon.sh
. ./daemon.sh

# Asking often would take the processor from the desktop.
POLL_S=1
ESCAPE_KEY=1 SHIFT_KEY=42
# Plasma has 10000 levels to the panel's 19200.
ROUNDING=3

describe_session() {
  echo '--- the session:'
  ask status
  ask night-status
  journalctl --quiet --no-hostname --output short-monotonic --lines 60 _UID=1000
}
trap '(($? == 0)) || describe_session >&2' EXIT

# Usage: order JSON. Sends a request to the daemon, which must accept it.
order() {
  local answer
  answer=$(socat -t 90 - UNIX-CONNECT:/run/nitsd/control.sock <<<"$1")
  [[ $answer == *'"ok":true'* ]] || fail "the daemon answered $1 with $answer"
}

# Usage: is_near LEVEL COMMAND... Whether it prints that level, but for a desktop's rounding.
is_near() {
  last_output=$("${@:2}") && ((last_output >= $1 - ROUNDING && last_output <= $1 + ROUNDING))
}

level_is_below() {
  last_output=$(laptop level) && ((last_output < $1))
}

level_is_above() {
  last_output=$(laptop level) && ((last_output > $1))
}

# Whether the panel goes unwritten while the daemon takes several samples.
panel_rests() {
  local before
  before=$(laptop writes)
  let_it_read 4
  [[ $(laptop writes) == "$before" ]]
}

# Usage: rests_at LEVEL. Waits until the panel has that level and keeps it.
rests_at() {
  wait_until is_resting_at "$1"
}

is_resting_at() {
  is_near "$1" laptop level && panel_rests && is_near "$1" laptop level
}

# Usage: light LUX. Sets the light, and waits until the daemon has accepted it.
light() {
  laptop lux "$1"
  wait_until prints "$1" status ambient_lux
}

# Usage: settles_in LUX. Sets the light, and waits for known.toml's level.
settles_in() {
  laptop lux "$1"
  rests_at "${level_at[$1]}"
}

# Usage: expect_writes_within LOW HIGH. No write since the log was cleared, by anyone, lies outside.
expect_writes_within() {
  local level
  while read -r _ level _; do
    ((level >= $1 - ROUNDING && level <= $2 + ROUNDING)) || fail "$level was written, outside $1 to $2"
  done </proc/laptop/writes
}

# Prints each correction that was learned, as "CAUSE at LUX".
lessons() {
  ask profile | jq --raw-output '.profile.lessons[] | select(.cause != "content") | "\(.cause) at \(.lux | round)"'
}

# Prints the level of the newest lesson.
taught_level() {
  ask profile | jq '.profile.lessons | map(select(.cause != "content")) | last.brightness * 19200 | round'
}

forget_lessons() {
  order '{"command":"forget","all":true}'
}

# Whether white is shown as an orange: full red, less green and still less blue.
white_is_warm() {
  local red green blue
  last_output=$(laptop white)
  read -r red green blue <<<"$last_output"
  ((red >= 99 && green < red && blue < green && blue <= 55))
}
