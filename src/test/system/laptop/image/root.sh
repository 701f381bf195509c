#!/bin/bash
# Usage: root.sh DIR SUITE PACKAGE...
# Builds DIR/root.img, a minimal Debian root without a kernel, from the host's mirror.
set -euo pipefail
out=$1 suite=$2
shift 2

sources=()
if [[ $suite == bookworm ]]; then
  for file in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
    if [[ -s $file ]]; then sources+=("$file"); fi
  done
else
  # shellcheck disable=SC2016 # This is apt's own notation.
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' 'Codename: bookworm' | sed -n 1p)
  sources=("deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main")
fi
# Proxies and the like. The index targets would fetch far more than package lists.
apt-config dump --no-empty Acquire | grep -v '^Acquire::IndexTargets' >"$out/apt.conf"

# shellcheck disable=SC2016 # mmdebstrap gives each hook the new root as $1.
mmdebstrap --mode=root --variant=apt --include="$*" --aptopt="$out/apt.conf" \
  --dpkgopt='path-exclude=/usr/share/doc/*' \
  --dpkgopt='path-exclude=/usr/share/help/*' \
  --dpkgopt='path-exclude=/usr/share/locale/*' \
  --dpkgopt='path-exclude=/usr/share/wallpapers/*' \
  --customize-hook='chroot "$1" useradd --create-home --uid 1000 alice' \
  --customize-hook='chroot "$1" useradd --create-home --uid 1001 bob' \
  --customize-hook='rm -f "$1/etc/dpkg/dpkg.cfg.d/99mmdebstrap"' \
  "$suite" "$out/tree" "${sources[@]}"

rm -f "$out"/tree/etc/apt/{apt.conf.d/99mmdebstrap,sources.list,sources.list.d/*} "$out/tree/etc/resolv.conf"
# Without one, systemd takes this for a first boot, asks questions and enables every unit.
echo 6e697473642d7669727475616c2d6c61 >"$out/tree/etc/machine-id"
used_mib=$(du -sm "$out/tree" | cut -f 1)
mke2fs -q -t ext4 -E lazy_itable_init=0 -d "$out/tree" "$out/root.img" $((used_mib + 1500))M
rm -r --one-file-system "$out/tree" "$out/apt.conf"
