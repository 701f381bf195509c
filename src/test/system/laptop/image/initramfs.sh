#!/bin/bash
# Usage: initramfs.sh DIR KERNEL FOLDER...
# Builds each FOLDER's modules against the unpacked KERNEL and packs DIR/initramfs. That carries
# them, the kernel's modules that they need, and the guest's own units into the root at each boot.
set -euo pipefail
out=$1 kernel=$2
shift 2
here=$(dirname "$(realpath "$0")")
release=$(<"$kernel/release")
tree=$out/tree
overlay=$tree/overlay
modules=$overlay/usr/lib/modules/$release

# Prints the files of the named modules and of those they need, in loading order.
files_of() {
  modprobe --config /dev/null --dirname "$kernel" --set-version "$release" --show-depends --all "$@" |
    awk '$1 == "insmod" && !seen[$2]++ { print $2 }'
}

mkdir "$out/sources"
cp -r "$@" "$out/sources/"
# In one build, so that they can use each other's symbols.
(cd "$out/sources" && printf 'obj-m += %s\n' */Kbuild | sed 's/Kbuild$//') >"$out/sources/Kbuild"
make -s -j2 -C "$kernel/usr/src/linux-headers-$release" M="$out/sources" CONFIG_DEBUG_INFO_BTF_MODULES= modules

mkdir -p "$tree"/{bin,dev,early,root} "$modules"
cp "$kernel/bin/busybox" "$tree/bin/"
install "$here/init" "$tree/"
count=10
# The emulated processor lacks what crc32c-intel needs.
for file in $(files_of virtio_pci virtio_blk crc32c_generic ext4 | grep -v crc32c-intel); do
  cp "$file" "$tree/early/$((count++)).ko"
done

for file in "$out"/sources/*/*.ko; do
  strip --strip-debug -o "$modules/${file##*/}" "$file"
done
mapfile -t needed < <(sed 's/#.*//' "$out"/sources/*/modules | grep -o '\S\+')
files_of "${needed[@]}" | xargs cp -t "$modules"
cp "$kernel/lib/modules/$release"/modules.{order,builtin,builtin.modinfo} "$modules"
depmod --basedir "$overlay/usr" "$release"

install -D "$here/agent" "$overlay/usr/local/sbin/laptop-agent"
install -D -m 644 -t "$overlay/etc/systemd/system" "$here"/*.service
mkdir -p "$overlay"/etc/{modules-load.d,systemd/{logind.conf.d,system/multi-user.target.wants}}
ln -s ../laptop-agent.service "$overlay/etc/systemd/system/multi-user.target.wants/"
echo laptop >"$overlay/etc/modules-load.d/laptop.conf"
echo laptop >"$overlay/etc/hostname"
printf '%s\n' '[Login]' HandleLidSwitch=ignore NAutoVTs=0 ReserveVT=0 \
  >"$overlay/etc/systemd/logind.conf.d/laptop.conf"
# Nothing may start by itself in the middle of a test.
for unit in getty.target timers.target e2scrub_reap.service; do
  ln -s /dev/null "$overlay/etc/systemd/system/$unit"
done

chmod -R u=rwX,go=rX "$tree"
(cd "$tree" && find . | cpio --quiet --create --format=newc --owner=0:0) >"$out/initramfs"
rm -r "$tree" "$out/sources"
