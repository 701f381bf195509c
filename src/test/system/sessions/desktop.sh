# shellcheck shell=bash
# A session beside a whole desktop, step by step. The test that loads this supplies:
#   desktop             the name for `laptop login`
#   desktop_name        the name that nitsd gives it
#   owns_level          whether this version has to be driven through its own interface
#   owns_monitors       whether it drives monitors by DDC/CI itself
#   osd_call            matches the D-Bus call for its on-screen display, if that crosses the bus
#   battery_level       the level that its power profile sets on battery, if it sets one
#   drag_slider_low     the user moves the slider to between 5 and 25 %
#   dim_when_idle on|off
#   own_settings        prints the desktop's settings for night light and automatic brightness
# shellcheck source=sessions.sh
. ./sessions.sh
# shellcheck source=../monitors/monitors.sh
. ./monitors.sh

# A key's step on both desktops: a twentieth of the range, give or take their rounding to percent.
KEY_STEP=960 KEY_ROUNDING=200
# Longer than a write has to stand before it is a lesson.
LESSON_S=12

companion_is_in_charge() {
  prints "${desktop_name:?}" status name && prints "${owns_level:?}" status drives_panel
}

user_units() {
  laptop session systemctl --user --quiet "$@"
}

daemon_wrote_sysfs() {
  [[ $(our_writes) ]]
}

watch_for_osd() {
  [[ ${osd_call?} ]] || return 0
  laptop session systemd-run --user --quiet -p StandardOutput=append:/tmp/osd-calls dbus-monitor "$osd_call"
  # A client loses its name as it becomes a monitor.
  wait_until grep -qs NameLost /tmp/osd-calls
}

osd_was_shown() {
  grep -qs '^method call' /tmp/osd-calls
}

# Each step starts from the configured curve, so that it knows which levels to expect.
start_in() {
  forget_lessons
  laptop key $SHIFT_KEY
  settles_in "$1"
  laptop writes clear
}

# Usage: expect_no_lesson LUX. A wrong lesson would show in the list, and in the level at that light.
expect_no_lesson() {
  settles_in "$1"
  expect_output automatic status reason
  expect_output '' lessons
}

has_learned() {
  last_output=$(lessons) && [[ $last_output == "$1"* ]]
}

lesson_is_shown() {
  is_near "$(taught_level)" laptop level
}

# Usage: expect_key up|down LUX. The key moves the screen its own way, once, and that is learned.
expect_key() {
  local before=${level_at[$2]} moved
  start_in "$2"
  laptop key "$1"
  wait_until has_learned "key at $2"
  wait_until panel_rests
  wait_until lesson_is_shown
  moved=$(($(laptop level) - before))
  if [[ $1 == up ]]; then
    expect_writes_within "$before" 19200
  else
    expect_writes_within 1 "$before"
    moved=$((-moved))
  fi
  expect test "$moved" -gt $ROUNDING
  if $owns_level; then
    expect test "$moved" -le $((KEY_STEP + KEY_ROUNDING))
    expect_output "key at $2" lessons
  else
    # Emulated, the desktop may answer only after nitsd's own step, so late that it counts as a slider.
    refuse grep --invert-match -E "^(key|slider) at $2\$" <<<"$(lessons)"
  fi
}

# Leaves the user idle until the desktop has dimmed, and for long enough to teach a wrong lesson.
wait_for_dim() {
  local before
  before=$(laptop level)
  dim_when_idle on
  wait_until level_is_below $((before * 6 / 10))
  wait_until panel_rests
  pause $LESSON_S
}

come_back() {
  laptop key $SHIFT_KEY
  dim_when_idle off
}

log_in() {
  step 'logging in starts the companion, and keeps the level of the present light'
  settles_in "$1"
  # Started on demand, they can be too slow for a desktop, which then does without them for good.
  systemctl start colord upower polkit
  laptop login "${desktop:?}"
  WAIT_S=400 wait_until companion_is_in_charge
  expect_no_lesson "$1"
}

follow_the_light() {
  step 'ramps run to their end, over the whole range, with no on-screen display'
  watch_for_osd
  start_in 100
  local lux
  for lux in 10000 1 1000; do settles_in $lux; done
  if $owns_level; then refuse daemon_wrote_sysfs; else expect daemon_wrote_sysfs; fi
  expect_output '' lessons
  refuse osd_was_shown
}

press_keys() {
  step "the desktop's keys step from the level on the screen, and teach"
  expect_key up 1000
  expect_key down 100
  if [[ $osd_call ]]; then wait_until osd_was_shown; fi
}

drag_slider() {
  step "the desktop's slider is a lesson at once, however deep, and the screen then follows the sun"
  start_in 1000
  drag_slider_low
  # The timing rules would wait for 30 minutes.
  WAIT_S=90 wait_until prints 'slider at 1000' lessons
  wait_until panel_rests
  wait_until lesson_is_shown
  local chosen
  chosen=$(laptop level)
  expect test "$chosen" -ge 960 -a "$chosen" -le 4800
  laptop lux 10000
  wait_until level_is_above $((chosen + KEY_STEP))
}

dim_as_the_light_rises() {
  step 'the idle dim is no lesson, the screen does not brighten for nobody, and the user returns to the new light'
  start_in 1000
  wait_for_dim
  expect_writes_within 1 "${level_at[1000]}"
  local dimmed
  dimmed=$(laptop level)
  laptop writes clear
  light 10000
  let_it_read 8
  expect_writes_within 1 "$dimmed"
  expect_output '' lessons
  come_back
  expect_no_lesson 10000
}

dim_as_the_light_falls() {
  step 'a dimmed screen does not light up a room that has gone dark, and the return is not lost'
  start_in 1000
  wait_for_dim
  light 10
  wait_until level_is_below $((level_at[10] + ROUNDING + 1))
  wait_until panel_rests
  light 100
  come_back
  expect_no_lesson 100
}

sleep_and_wake() {
  step 'after a sleep the level fits the new light, whatever the firmware did'
  start_in 1000
  laptop suspend 10 19200
  laptop key $SHIFT_KEY
  expect_no_lesson 10
  wait_until companion_is_in_charge
}

change_power() {
  step 'a change of power teaches nothing, and a level that comes with it lasts until the light changes'
  start_in 1000
  laptop ac off
  wait_until prints 'b true' busctl get-property org.freedesktop.UPower /org/freedesktop/UPower org.freedesktop.UPower OnBattery
  rests_at "${battery_level:-${level_at[1000]}}"
  pause $LESSON_S
  laptop ac on
  expect_no_lesson 100
}

visit_a_console() {
  step 'on a console the daemon drives the panel, until the desktop is back in front'
  start_in 100
  laptop seat nobody
  wait_until prints null status desktop
  settles_in 1000
  expect daemon_wrote_sysfs
  laptop seat alice
  wait_until companion_is_in_charge
  expect_no_lesson 1000
}

tint_the_screen() {
  step "night light reaches the ramps through the desktop's own"
  order '{"command":"night","on":true}'
  wait_until white_is_warm
  order '{"command":"night","on":false}'
  wait_until prints '100 100 100' laptop white
}

kill_the_companion() {
  step "when the companion is killed, the daemon drives the panel and the desktop's settings come back"
  order '{"command":"night","on":true}'
  wait_until white_is_warm
  start_in 100
  refuse prints "$settings_at_first" own_settings
  mkdir -p /run/systemd/user/nitsd-desktop.service.d
  printf '%s\n' '[Service]' Restart=no >/run/systemd/user/nitsd-desktop.service.d/stay-dead.conf
  user_units daemon-reload
  user_units kill --signal KILL nitsd-desktop
  wait_until prints null status desktop
  expect_no_lesson 1000
  expect daemon_wrote_sysfs
  wait_until prints "$settings_at_first" own_settings
  wait_until prints '100 100 100' laptop white
  order '{"command":"night","on":false}'

  step 'a new companion takes over at the level on the screen'
  rm -r /run/systemd/user/nitsd-desktop.service.d
  user_units daemon-reload
  user_units start nitsd-desktop
  wait_until companion_is_in_charge
  expect_key down 1000
}

freeze_the_companion() {
  step 'while the companion is frozen, the daemon drives the panel'
  start_in 100
  user_units kill --signal STOP nitsd-desktop
  settles_in 1000
  expect daemon_wrote_sysfs
  user_units kill --signal CONT nitsd-desktop
  wait_until companion_is_in_charge
  expect_no_lesson 1000
}

# Alice and her desktop have then never seen the monitor, although it is enabled.
enable_a_monitor_beforehand() {
  monitors plug a hdmi
  enable_monitor Alpha-24
  monitors unplug a
}

monitor_is_driven() {
  prints driven listed Alpha-24 state && prints "${owns_monitors:?}" listed Alpha-24 through_desktop
}

# Usage: monitor_rests_within LOW HIGH. The monitor is there, and nitsd knows its true level.
monitor_rests_within() {
  is_within a "$1" "$2" && buses_rest && is_within a "$1" "$2" && prints "$(monitors level a)" listed Alpha-24 raw
}

monitor_lessons() {
  request "'command':'profile','display':'Alpha-24'"
  jq --raw-output '[.profile.lessons[].cause] | join(" ")' <<<"$reply"
}

plug_in_a_monitor() {
  step 'a monitor that is plugged in keeps its level, and a key is one step and a lesson'
  start_in 100
  monitors plug a hdmi
  wait_until monitor_is_driven
  wait_until monitor_rests_within 50 50
  expect_output 0 monitors sets a
  laptop key up
  wait_until prints 'slider key' monitor_lessons
  wait_until monitor_rests_within 55 55

  step 'the monitor follows the light with one write, and no on-screen display'
  start_in 100
  monitors clear
  truncate --size 0 /tmp/osd-calls
  settles_in 1000
  wait_until monitor_rests_within 65 100
  expect_output 1 monitors sets a
  expect_output 'slider key' monitor_lessons
  refuse osd_was_shown
}

hand_the_monitor_over() {
  step "without the companion the daemon drives the monitor, and the desktop's old level then gives way"
  user_units stop nitsd-desktop
  wait_until prints false listed Alpha-24 through_desktop
  settles_in 100
  wait_until monitor_rests_within 45 60
  user_units start nitsd-desktop
  wait_until monitor_is_driven
  wait_until monitor_rests_within 45 60
}

log_in_to_a_monitor() {
  log_in 10
  step "the level that the desktop had stored for the monitor gives way too"
  wait_until monitor_is_driven
  wait_until monitor_rests_within 1 50
  expect_output 'slider key' monitor_lessons
}

explain() {
  step 'why and doctor name the desktop'
  expect grep -q "$desktop_name" <<<"$(laptop session nitsd why)"
  expect grep -q "$desktop_name" <<<"$(laptop session nitsd doctor || true)"
}

log_out() {
  step 'logging out leaves the panel to the daemon'
  start_in 1000
  laptop logout
  wait_until prints null status desktop
  settles_in 100
}

live_through_a_session() {
  # Without presence, a dimmer's write would be a lesson after this time.
  configure_with '[external]' 'learn_after_ms = 10000'
  settings_at_first=$(own_settings)
  enable_a_monitor_beforehand
  log_in 100
  tint_the_screen
  follow_the_light
  press_keys
  drag_slider
  dim_as_the_light_rises
  dim_as_the_light_falls
  sleep_and_wake
  change_power
  visit_a_console
  explain
  kill_the_companion
  if $owns_level; then freeze_the_companion; fi
  plug_in_a_monitor
  if $owns_monitors; then hand_the_monitor_over; fi
  log_out
  # Only a desktop that owns the level has stored the bright one of the last session.
  if $owns_level; then log_in_to_a_monitor; fi
  expect_healthy
}
