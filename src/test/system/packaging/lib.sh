# shellcheck shell=bash
# What the tests that run on the host share. Each gets a folder, $scratch, that is removed at its end.
set -Eeuo pipefail
shopt -s inherit_errexit
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap '((BASH_SUBSHELL > 0)) || fail "status $? from: $BASH_COMMAND"' ERR

step() {
  printf '[%3d s] %s\n' "$SECONDS" "$*"
}

fail() {
  echo "FAILED at line ${BASH_LINENO[-2]}: $*" >&2
  exit 1
}

# Usage: gives STATUS PATTERN COMMAND... Fails unless the command ends with that status, and all
# that it prints, on both streams, matches the extended regular expression.
gives() {
  local status=0 output
  output=$("${@:3}" 2>&1 </dev/null) || status=$?
  [[ $status == "$1" && $output =~ $2 ]] || fail "${*:3}: expected status $1 and /$2/, but got $status and: ${output:0:2000}"
}

# Usage: plays_demo COMMAND... Fails unless `COMMAND demo` plays its scene, with nothing on standard error.
plays_demo() {
  "$@" demo </dev/null >"$scratch/demo.out" 2>"$scratch/demo.err" || fail "$* demo: $(cat "$scratch"/demo.*)"
  gives 0 '^$' cat "$scratch/demo.err"
  (($(grep -oE '[0-9]+ ?%' "$scratch/demo.out" | sort -u | wc -l) >= 3)) ||
    fail "the demo showed no change of brightness: $(<"$scratch/demo.out")"
}
