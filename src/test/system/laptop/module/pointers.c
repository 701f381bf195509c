// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0-only
/* A touchpad, and a mouse that reports the pixel it is on, as a virtual machine's does. */
#include <linux/input.h>

#include "laptop.h"

static struct input_dev *touchpad, *mouse;

static void describe_axes(struct input_dev *device, int width, int height)
{
	input_set_capability(device, EV_KEY, BTN_LEFT);
	input_set_capability(device, EV_KEY, BTN_RIGHT);
	input_set_abs_params(device, ABS_X, 0, width - 1, 0, 0);
	input_set_abs_params(device, ABS_Y, 0, height - 1, 0, 0);
}

static void describe_touchpad(struct input_dev *device)
{
	describe_axes(device, 1000, 600);
	input_abs_set_res(device, ABS_X, 10);
	input_abs_set_res(device, ABS_Y, 10);
	input_set_capability(device, EV_KEY, BTN_TOUCH);
	input_set_capability(device, EV_KEY, BTN_TOOL_FINGER);
	__set_bit(INPUT_PROP_POINTER, device->propbit);
}

static void describe_mouse(struct input_dev *device)
{
	describe_axes(device, 800, 600);
	input_set_capability(device, EV_REL, REL_WHEEL);
}

int touchpad_plug(void)
{
	return input_plug(&touchpad, "Simulated touchpad", describe_touchpad);
}

void touchpad_unplug(void)
{
	input_unplug(&touchpad);
}

int mouse_plug(void)
{
	return input_plug(&mouse, "Simulated mouse", describe_mouse);
}

void mouse_unplug(void)
{
	input_unplug(&mouse);
}

static void click(struct input_dev *device, int button)
{
	input_report_key(device, button, 1);
	input_sync(device);
	input_report_key(device, button, 0);
	input_sync(device);
}

static void report_finger(bool down, int x)
{
	input_report_key(touchpad, BTN_TOUCH, down);
	input_report_key(touchpad, BTN_TOOL_FINGER, down);
	input_report_abs(touchpad, ABS_X, x);
	input_report_abs(touchpad, ABS_Y, 300);
	input_sync(touchpad);
}

int touchpad_touch(bool with_click)
{
	if (!touchpad)
		return -ENODEV;
	report_finger(true, 500);
	report_finger(true, 510);
	if (with_click)
		click(touchpad, BTN_LEFT);
	report_finger(false, 510);
	return 0;
}

int mouse_point(int x, int y)
{
	if (!mouse)
		return -ENODEV;
	input_report_abs(mouse, ABS_X, x);
	input_report_abs(mouse, ABS_Y, y);
	input_sync(mouse);
	return 0;
}

int mouse_click(int button)
{
	if (!mouse)
		return -ENODEV;
	click(mouse, button);
	return 0;
}

int mouse_scroll(int notches)
{
	if (!mouse)
		return -ENODEV;
	input_report_rel(mouse, REL_WHEEL, notches);
	input_sync(mouse);
	return 0;
}
