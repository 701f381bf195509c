// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0-only
/* The panel's backlight, with a log of its writes, and the keyboard's LED. */
#include <linux/backlight.h>
#include <linux/leds.h>
#include <linux/sched.h>

#include "laptop.h"

#define PANEL_MAX 19200

/* What the hardware shows, which firmware can change behind the driver's back. */
int panel_level, led_level;

static struct backlight_device *panel;
static struct led_classdev led;

static struct write {
	s64 time_ms;
	int level;
	pid_t writer;
} writes[32768];
static int write_count;
static DEFINE_MUTEX(writes_lock);

static int panel_update(struct backlight_device *device)
{
	mutex_lock(&writes_lock);
	panel_level = backlight_get_brightness(device);
	if (!WARN_ONCE(write_count == ARRAY_SIZE(writes), "laptop: the write log is full"))
		writes[write_count++] =
			(struct write){ ktime_to_ms(ktime_get()), panel_level, current->tgid };
	mutex_unlock(&writes_lock);
	return 0;
}

static int panel_read(struct backlight_device *device)
{
	return panel_level;
}

int panel_show_writes(struct seq_file *out, void *unused)
{
	struct write *write;

	mutex_lock(&writes_lock);
	for (write = writes; write < writes + write_count; write++)
		seq_printf(out, "%lld %d %d\n", write->time_ms, write->level, write->writer);
	mutex_unlock(&writes_lock);
	return 0;
}

void panel_forget_writes(void)
{
	mutex_lock(&writes_lock);
	write_count = 0;
	mutex_unlock(&writes_lock);
}

int panel_plug(void)
{
	static const struct backlight_ops ops = {
		.update_status = panel_update,
		.get_brightness = panel_read,
	};
	static const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.max_brightness = PANEL_MAX,
		.brightness = PANEL_MAX / 2,
	};
	static int number;
	struct backlight_device *device;
	char name[24];

	snprintf(name, sizeof(name), "laptop_bl%d", number++);
	panel_level = properties.brightness;
	device = backlight_device_register(name, laptop, NULL, &ops, &properties);
	if (IS_ERR(device))
		return PTR_ERR(device);
	panel = device;
	return 0;
}

void panel_unplug(void)
{
	backlight_device_unregister(panel);
	panel = NULL;
}

int panel_hotkey(int level)
{
	if (!panel)
		return -ENODEV;
	panel_level = clamp(level, 0, PANEL_MAX);
	backlight_force_update(panel, BACKLIGHT_UPDATE_HOTKEY);
	return 0;
}

static void led_write(struct led_classdev *device, enum led_brightness level)
{
	led_level = level;
}

static enum led_brightness led_read(struct led_classdev *device)
{
	return led_level;
}

int led_plug(void)
{
	led = (struct led_classdev){
		.name = "laptop::kbd_backlight",
		.max_brightness = 3,
		.flags = LED_BRIGHT_HW_CHANGED,
		.brightness_set = led_write,
		.brightness_get = led_read,
	};
	return led_classdev_register(laptop, &led);
}

void led_unplug(void)
{
	led_classdev_unregister(&led);
	led.dev = NULL;
}

int led_hotkey(int level)
{
	if (!led.dev)
		return -ENODEV;
	led_level = clamp_t(int, level, 0, led.max_brightness);
	led_classdev_notify_brightness_hw_changed(&led, led_level);
	return 0;
}
