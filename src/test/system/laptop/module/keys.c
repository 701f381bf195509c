// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0-only
/* A keyboard, a second source of brightness keys like ACPI's Video Bus, and the lid. */
#include <linux/input.h>

#include "laptop.h"

static struct input_dev *keyboard, *video, *lid;
static bool lid_shut;

/* evdev hands out the lowest free number, so hold on to every one that was used before. */
static void take_next_event_number(void)
{
	static int next;
	int minor;

	do /* 64 and 32 are evdev's own range of minors */
		minor = input_get_new_minor(64, 32, true);
	while (minor >= 0 && minor < next);
	if (minor >= 0) {
		next = minor + 1;
		input_free_minor(minor);
	}
}

int input_plug(struct input_dev **slot, const char *name, void (*describe)(struct input_dev *))
{
	struct input_dev *device = input_allocate_device();
	int error;

	if (!device)
		return -ENOMEM;
	device->name = name;
	device->id.bustype = BUS_HOST;
	device->dev.parent = laptop;
	describe(device);
	take_next_event_number();
	error = input_register_device(device);
	if (error)
		input_free_device(device);
	else
		*slot = device;
	return error;
}

void input_unplug(struct input_dev **slot)
{
	input_unregister_device(*slot);
	*slot = NULL;
}

static void describe_video(struct input_dev *device)
{
	input_set_capability(device, EV_KEY, KEY_BRIGHTNESSDOWN);
	input_set_capability(device, EV_KEY, KEY_BRIGHTNESSUP);
	input_set_capability(device, EV_KEY, KEY_BRIGHTNESS_CYCLE);
	input_set_capability(device, EV_KEY, KEY_BRIGHTNESS_ZERO);
	input_set_capability(device, EV_KEY, KEY_DISPLAY_OFF);
}

static void describe_keyboard(struct input_dev *device)
{
	int code;

	for (code = KEY_ESC; code <= KEY_MICMUTE; code++)
		input_set_capability(device, EV_KEY, code);
	input_set_capability(device, EV_KEY, KEY_ALS_TOGGLE);
	input_set_capability(device, EV_KEY, KEY_BRIGHTNESS_MIN);
	input_set_capability(device, EV_KEY, KEY_BRIGHTNESS_MAX);
	input_set_capability(device, EV_MSC, MSC_SCAN);
}

static void describe_lid(struct input_dev *device)
{
	input_set_capability(device, EV_SW, SW_LID);
	__assign_bit(SW_LID, device->sw, lid_shut);
}

int keyboard_plug(void)
{
	return input_plug(&keyboard, "Simulated keyboard", describe_keyboard);
}

void keyboard_unplug(void)
{
	input_unplug(&keyboard);
}

int video_plug(void)
{
	return input_plug(&video, "Video Bus", describe_video);
}

void video_unplug(void)
{
	input_unplug(&video);
}

int lid_plug(void)
{
	return input_plug(&lid, "Lid Switch", describe_lid);
}

void lid_unplug(void)
{
	input_unplug(&lid);
}

/* The input core drops the scan code on a device that has none. */
static void send(struct input_dev *device, int code, int value)
{
	input_event(device, EV_MSC, MSC_SCAN, code);
	input_event(device, EV_KEY, code, value);
	input_sync(device);
}

static int press(struct input_dev *device, int code, int repeats)
{
	if (!device)
		return -ENODEV;
	if (code < 0 || code > KEY_MAX || !test_bit(code, device->keybit))
		return -EINVAL;
	send(device, code, 1);
	while (repeats-- > 0)
		send(device, code, 2);
	send(device, code, 0);
	return 0;
}

int key_send(const char *source, int code, int repeats)
{
	if (!strcmp(source, "keyboard"))
		return press(keyboard, code, repeats);
	if (!strcmp(source, "video"))
		return press(video, code, 0);
	if (!strcmp(source, "both"))
		return press(keyboard, code, repeats) ?: press(video, code, 0);
	return -EINVAL;
}

void lid_set(bool shut)
{
	lid_shut = shut;
	if (lid) {
		input_report_switch(lid, SW_LID, shut);
		input_sync(lid);
	}
}
