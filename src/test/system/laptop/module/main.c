// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0-only
/* /proc/laptop: `control` takes the guest command's orders; `state` and `writes` report. */
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/proc_fs.h>

#include "laptop.h"

struct device *laptop;
struct drm_device *display_card;

/* For the modules in display/ and extras/. */
EXPORT_SYMBOL_GPL(laptop);
EXPORT_SYMBOL_GPL(display_card);
EXPORT_SYMBOL_GPL(millilux);
EXPORT_SYMBOL_GPL(panel_level);

static struct part {
	const char *name;
	int (*plug)(void);
	void (*unplug)(void);
	bool fitted; /* present at boot */
	bool plugged;
} parts[] = {
	{ "hid", hub_plug, hub_unplug, true },
	{ "polled", polled_plug, polled_unplug, false },
	{ "threshold", threshold_plug, threshold_unplug, false },
	{ "proximity", proximity_plug, proximity_unplug, true },
	{ "backlight", panel_plug, panel_unplug, true },
	{ "led", led_plug, led_unplug, true },
	{ "keyboard", keyboard_plug, keyboard_unplug, true },
	{ "video", video_plug, video_unplug, true },
	{ "lid", lid_plug, lid_unplug, true },
	{ "touchpad", touchpad_plug, touchpad_unplug, true },
	{ "mouse", mouse_plug, mouse_unplug, false },
};

/* What the next resume finds changed; negative for no change. */
static int waking_millilux = -1, waking_level = -1;

static int set_plugged(const char *name, bool plugged)
{
	struct part *part;
	int error = 0;

	for (part = parts; part < parts + ARRAY_SIZE(parts); part++) {
		if (strcmp(part->name, name))
			continue;
		if (part->plugged == plugged)
			return -EALREADY;
		if (plugged)
			error = part->plug();
		else
			part->unplug();
		if (!error)
			part->plugged = plugged;
		return error;
	}
	return -ENODEV;
}

static int obey(const char *order)
{
	char word[16];
	int a, b;

	if (sscanf(order, "plug %15s", word) == 1)
		return set_plugged(word, true);
	if (sscanf(order, "unplug %15s", word) == 1)
		return set_plugged(word, false);
	if (sscanf(order, "hub %15s", word) == 1)
		return hub_set_fault(word);
	if (sscanf(order, "key %15s %d %d", word, &a, &b) == 3)
		return key_send(word, a, b);
	if (sscanf(order, "touch %d", &a) == 1)
		return touchpad_touch(a);
	if (sscanf(order, "point %d %d", &a, &b) == 2)
		return mouse_point(a, b);
	if (sscanf(order, "button %d", &a) == 1)
		return mouse_click(a);
	if (sscanf(order, "scroll %d", &a) == 1)
		return mouse_scroll(a);
	if (sscanf(order, "hotkey %d", &a) == 1)
		return panel_hotkey(a);
	if (sscanf(order, "led-hotkey %d", &a) == 1)
		return led_hotkey(a);
	if (sscanf(order, "millilux %d", &millilux) == 1) {
		hub_light_changed();
		threshold_light_changed();
		return 0;
	}

	if (sscanf(order, "covered %d", &a) == 1)
		covered = a;
	else if (sscanf(order, "lid %d", &a) == 1)
		lid_set(a);
	else if (sscanf(order, "mains %d", &a) == 1)
		power_set_mains(a);
	else if (sscanf(order, "charge %d", &a) == 1)
		power_set_charge(a);
	else if (sysfs_streq(order, "forget-writes"))
		panel_forget_writes();
	else if (sscanf(order, "waking %d %d", &waking_millilux, &waking_level) != 2)
		return -EINVAL;
	return 0;
}

static ssize_t control_write(struct file *file, const char __user *text, size_t size, loff_t *at)
{
	return take_order(text, size, obey);
}

static const struct proc_ops control_ops = { .proc_write = control_write };

static int show_state(struct seq_file *out, void *unused)
{
	seq_printf(out, "%d %d %u\n", panel_level, led_level, light_reads);
	return 0;
}

/* Runs before the children resume and before any process thaws. */
static int laptop_resume(struct device *device)
{
	if (waking_millilux >= 0)
		millilux = waking_millilux;
	if (waking_level >= 0)
		panel_level = waking_level;
	waking_millilux = waking_level = -1;
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(laptop_pm, NULL, laptop_resume);

static struct platform_driver driver = { .driver = { .name = "laptop", .pm = &laptop_pm } };

static int __init laptop_init(void)
{
	struct platform_device *device;
	struct proc_dir_entry *folder;
	int i, error;

	error = platform_driver_register(&driver);
	if (error)
		return error;
	device = platform_device_register_simple("laptop", PLATFORM_DEVID_NONE, NULL, 0);
	if (IS_ERR(device))
		return PTR_ERR(device);
	laptop = &device->dev;

	error = power_register();
	for (i = 0; i < ARRAY_SIZE(parts) && !error; i++)
		if (parts[i].fitted)
			error = set_plugged(parts[i].name, true);
	if (error)
		panic("laptop: a device failed to register: %d", error);

	folder = proc_mkdir("laptop", NULL);
	proc_create("control", 0200, folder, &control_ops);
	proc_create_single("state", 0444, folder, show_state);
	proc_create_single("writes", 0444, folder, panel_show_writes);
	return 0;
}
module_init(laptop_init);

MODULE_DESCRIPTION("Simulated laptop devices for nitsd's system tests");
MODULE_LICENSE("GPL");
/* Loaded first, so that the light sensor is bound by the time a plug order returns. */
MODULE_SOFTDEP("pre: evdev hid-sensor-hub hid-sensor-als");
