# shellcheck shell=bash
# What the monitors' tests share. The monitor a is Alpha-24, b is Beta-27, and c and d are twins.
# shellcheck source=../daemon/daemon.sh
. ./daemon.sh

monitors() { laptop monitors "$@"; }

# Usage: request FIELDS. Fails unless the daemon agrees. The fields are JSON with ' for ".
request() {
  reply=$(socat -t 90 - UNIX-CONNECT:/run/nitsd/control.sock <<<"{${1//\'/\"}}")
  [[ $reply == '{"ok":true'* ]]
}

# Usage: listed NAME FIELD. A field of the screen's row in the daemon's list.
listed() {
  request "'command':'displays'"
  [[ $reply =~ \{\"name\":\"$1\"[^}]*\"$2\":(\"([^\"]*)\"|([^,\}]*)) ]] || return
  echo "${BASH_REMATCH[2]}${BASH_REMATCH[3]}"
}

# Usage: is NAME STATE
is() {
  wait_until prints "$2" listed "$1" state
}

enable_monitor() {
  wait_until request "'command':'display','name':'$1','enabled':true"
}

# Usage: set_monitor NAME PERCENT
set_monitor() {
  request "'command':'set','display':'$1','percent':$2" || fail "set was refused: $reply"
}

# Usage: has M LEVEL. Waits until the monitor really has that level.
has() {
  wait_until prints "$2" monitors level "$1"
}

# Usage: is_within M LOW HIGH
is_within() {
  last_output=$(monitors level "$1")
  ((last_output >= $2 && last_output <= $3))
}

# Usage: ddcutil_reads PORT. The level by Debian's ddcutil, which shares no code with nitsd.
ddcutil_reads() {
  local level
  read -r _ _ _ level _ < <(ddcutil --bus "$(monitors bus "$1")" --brief getvcp 10)
  echo "$level"
}

# Whether no bus is used for longer than the daemon waits to check a write.
buses_rest() {
  local before
  before=$(monitors transfers)
  pause 3
  prints "$before" monitors transfers
}
