#!/bin/bash
# Usage: kernel.sh DIR
# Unpacks Debian's kernel, its headers and a static busybox into DIR. Nothing is installed on the host.
set -euo pipefail
cd "$1"

# Prints the dependencies of package $1 whose names start with $2.
needs() {
  apt-cache depends "$1" | awk -v prefix="$2" '$1 == "Depends:" && index($2, prefix) == 1 { print $2 }'
}

image=$(needs linux-image-amd64 linux-image-)
release=${image#linux-image-}
headers=linux-headers-$release
apt-get -o APT::Sandbox::User=root -o Acquire::Retries=3 download busybox-static "$image" "$headers" \
  "$(needs "$headers" linux-headers-)" "$(needs "$headers" linux-kbuild-)"
for deb in ./*.deb; do
  dpkg-deb --extract "$deb" .
  rm "$deb"
done

# The headers' makefile names its other half by absolute path.
# shellcheck disable=SC2016 # These are make's functions.
sed -i 's|^include /usr/src/|include $(dir $(lastword $(MAKEFILE_LIST)))../|' "usr/src/$headers/Makefile"
depmod --basedir . "$release"
ln -s "boot/vmlinuz-$release" vmlinuz
echo "$release" >release
