# shellcheck shell=bash
# Runs in the guest, to make the snapshot that `run --installed` starts from.
install_deb
systemctl is-active --quiet nitsd || fail "the service is not running after installation"
