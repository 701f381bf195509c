# shellcheck shell=sh disable=SC2154 # The launcher loads this, with its variables and functions.

# Makes the class archives in folder $1, unless those that are there fit this Java and this jar.
make_archives() {
  fits "$1" && return
  inspect "$java"
  umask 022
  if ! mkdir -p "$1" || ! new=$(mktemp -d "$1.XXXXXX"); then die "cannot write $1"; fi
  trap 'rm -rf "$new"' EXIT
  trap 'exit 1' HUP INT TERM

  # The times are taken first, so that an update during the dump leaves a mismatch.
  touch -r "$java" "$new/java.time"
  touch -r "$jar" "$new/jar.time"
  jar=$(readlink -f -- "$jar")
  ln -s "$(readlink -f -- "$java")" "$new/java"
  ln -s "$jar" "$new/jar"
  ln -s "$(readlink -f -- "$native")" "$new/native"

  # Only under G1 does the JVM archive objects too, such as its module graph.
  for archive in daemon commands companion; do
    # shellcheck disable=SC2086 # The list of options is split on purpose.
    said=$("$java" $common -Xshare:dump -XX:+UseG1GC -Xmx128m -XX:SharedClassListFile="$lib/$archive.classlist" \
      -XX:SharedArchiveFile="$new/$archive.jsa" -cp "$jar" 2>&1) ||
      die "$java made no class archive, so nitsd will start more slowly and use more memory: $said"
  done
  chmod 755 "$new"
  sync "$new"/*.jsa
  rm -rf "$1"
  mv -T "$new" "$1"
}
