#!/bin/bash
# Usage: root.sh DIR
# Builds DIR/root.img, a minimal Debian root without a kernel, from the host's apt sources.
set -euo pipefail
out=$1

packages=(
  systemd systemd-sysv udev dbus libpam-systemd kmod procps tzdata
  default-jre-headless brightnessctl iio-sensor-proxy strace socat jq
)

sources=()
for file in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
  if [[ -s $file ]]; then sources+=("$file"); fi
done
# Proxies and the like. The index targets would fetch far more than package lists.
apt-config dump --no-empty Acquire | grep -v '^Acquire::IndexTargets' >"$out/apt.conf"

# shellcheck disable=SC2016 # mmdebstrap gives each hook the new root as $1.
mmdebstrap --variant=apt --include="${packages[*]}" --aptopt="$out/apt.conf" \
  --dpkgopt='path-exclude=/usr/share/doc/*' \
  --dpkgopt='path-exclude=/usr/share/locale/*' \
  --customize-hook='chroot "$1" useradd --create-home --uid 1000 alice' \
  --customize-hook='chroot "$1" useradd --create-home --uid 1001 bob' \
  --customize-hook='rm -f "$1/etc/dpkg/dpkg.cfg.d/99mmdebstrap"' \
  bookworm "$out/root.tar" "${sources[@]}"

mkdir "$out/tree"
tar -C "$out/tree" --numeric-owner --exclude='./dev/*' -xf "$out/root.tar"
rm -f "$out"/tree/etc/apt/{apt.conf.d/99mmdebstrap,sources.list,sources.list.d/*} "$out/tree/etc/resolv.conf"
mke2fs -q -t ext4 -E lazy_itable_init=0 -d "$out/tree" "$out/root.img" 2G
rm -r "$out/tree" "$out/root.tar" "$out/apt.conf"
