# shellcheck shell=bash
# Runs in the guest, once, to fit it for desktops. It spares the emulated processor whatever has
# nothing to do with the screen's light, and leaves the desktops' power settings as they come.
modprobe display
# A compositor counts the outputs when it starts.
modprobe monitors
laptop plug mouse

mask() {
  local unit
  for unit in "${@:2}"; do ln -s /dev/null "/etc/systemd/$1/$unit"; done
}

mask system {udisks2,accounts-daemon}.service
mask user {xdg-desktop-portal,localsearch-3,pipewire,pipewire-pulse,wireplumber,waybar}.service \
  {pipewire,pipewire-pulse,gpg-agent,gpg-agent-ssh}.socket \
  org.gnome.SettingsDaemon.{A11ySettings,Datetime,Housekeeping,PrintNotifications,Rfkill,Sharing}.{service,target} \
  org.gnome.SettingsDaemon.{Smartcard,Sound,UsbProtection,Wacom,Wwan,XSettings}.{service,target} \
  plasma-{plasmashell,ksplash,ksplash-ready,kded6,kactivitymanagerd,gmenudbusmenuproxy,xembedsniproxy}.service \
  plasma-{restoresession,baloorunner,kcminit,kcminit-phase1}.service drkonqi-coredump-pickup.service
rm -rf /etc/xdg/autostart/{at-spi,localsearch,*user-dirs,org.kde.plasma}* /usr/share/gvfs/remote-volume-monitors \
  /usr/share/dbus-1/services/org.{a11y,freedesktop.{portal,impl},gtk.vfs,kde.{KSplash,plasma}}.* \
  /usr/share/dbus-1/services/org.gnome.{Shell.{CalendarServer,Screencast},evolution,OnlineAccounts}.*
# Plasma insists on this unit, which would start Xwayland.
printf '%s\n' '[Service]' ExecStart=/bin/true RemainAfterExit=yes >/etc/systemd/user/plasma-ksmserver.service
systemctl daemon-reload

mkdir -p /etc/dconf/{profile,db/laptop.d}
printf '%s\n' user-db:user system-db:laptop >/etc/dconf/profile/user
cat >/etc/dconf/db/laptop.d/cheap <<'END'
[org/gnome/desktop/interface]
enable-animations=false
[org/gnome/desktop/background]
picture-uri=''
picture-options='none'
[org/gnome/desktop/screensaver]
lock-enabled=false
[org/gnome/desktop/session]
idle-delay=uint32 86400
[org/gnome/settings-daemon/plugins/power]
sleep-inactive-ac-type='nothing'
sleep-inactive-battery-type='nothing'
[org/gnome/shell]
welcome-dialog-last-shown-version='999'
END
dconf update

printf '%s\n' '[Daemon]' Autolock=false LockOnResume=false >/etc/xdg/kscreenlockerrc
for profile in AC Battery; do
  printf '%s\n' "[$profile][Display]" DimDisplayIdleTimeoutSec=86400 TurnOffDisplayWhenIdle=false \
    "[$profile][SuspendAndShutdown]" AutoSuspendAction=0
done >/etc/xdg/powerdevilrc

# An emulated desktop takes longer to start than its units allow.
mkdir -p /etc/systemd/user/service.d
printf '%s\n' '[Service]' TimeoutStartSec=600 >/etc/systemd/user/service.d/patient.conf

# KWin 6.3 fades by one step for each repaint, and with no plasmashell nothing is ever repainted.
# So a small bar shows the panel's level.
cat >/usr/local/bin/print-levels <<'END'
#!/bin/bash
exec {never}<> <(:)
while read -r level _ </proc/laptop/state; do
  [[ $level == "$printed" ]] || echo "$level"
  printed=$level
  read -r -t 0.2 -u "$never"
done
END
chmod +x /usr/local/bin/print-levels
echo '{"width": 80, "modules-left": ["custom/level"], "custom/level": {"exec": "print-levels"}}' >/etc/level-bar.json
printf '%s\n' '[Unit]' After=plasma-kwin_wayland.service PartOf=graphical-session.target \
  '[Service]' 'ExecStart=waybar --config /etc/level-bar.json --style /dev/null' \
  '[Install]' WantedBy=plasma-workspace.target >/etc/systemd/user/level-bar.service
systemctl --global --quiet enable level-bar
