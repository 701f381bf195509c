// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0-only
/* The simulated devices of the virtual laptop. The module is never unloaded. */
#pragma once

#include <linux/device.h>
#include <linux/seq_file.h>
#include <linux/uaccess.h>

/* The parent of every device. */
extern struct device *laptop;
/* QEMU's graphics card, once the module `display` has taken it over. Otherwise NULL. */
extern struct drm_device *display_card;

/* The body of a proc file's write: hands the text to `obey`, one order at a time. */
static inline ssize_t take_order(const char __user *text, size_t size, int (*obey)(const char *order))
{
	static DEFINE_MUTEX(lock);
	char order[64] = "";
	int error;

	if (size >= sizeof(order))
		return -EINVAL;
	if (copy_from_user(order, text, size))
		return -EFAULT;
	mutex_lock(&lock);
	error = obey(order);
	mutex_unlock(&lock);
	return error ? error : size;
}

/* sensors.c: the scene, and the sensors that are read directly. */
extern int millilux;
extern unsigned int light_reads;
extern bool covered;
void take_next_iio_number(void);
struct iio_dev;
struct iio_info;
struct iio_chan_spec;
int sensor_plug(struct iio_dev **slot, const char *name, const struct iio_info *info,
		const struct iio_chan_spec *channel);
void sensor_unplug(struct iio_dev **slot);
int polled_plug(void);
void polled_unplug(void);
int proximity_plug(void);
void proximity_unplug(void);

/* threshold.c */
int threshold_plug(void);
void threshold_unplug(void);
void threshold_light_changed(void);

/* hub.c */
int hub_plug(void);
void hub_unplug(void);
void hub_light_changed(void);
int hub_set_fault(const char *name);

/* lights.c */
extern int panel_level, led_level;
int panel_plug(void);
void panel_unplug(void);
int panel_hotkey(int level);
int panel_show_writes(struct seq_file *out, void *unused);
void panel_forget_writes(void);
int led_plug(void);
void led_unplug(void);
int led_hotkey(int level);

/* keys.c */
struct input_dev;
int input_plug(struct input_dev **slot, const char *name, void (*describe)(struct input_dev *));
void input_unplug(struct input_dev **slot);
int keyboard_plug(void);
void keyboard_unplug(void);
int video_plug(void);
void video_unplug(void);
int lid_plug(void);
void lid_unplug(void);
int key_send(const char *source, int code, int repeats);
void lid_set(bool shut);

/* pointers.c */
int touchpad_plug(void);
void touchpad_unplug(void);
int touchpad_touch(bool click);
int mouse_plug(void);
void mouse_unplug(void);
int mouse_point(int x, int y);
int mouse_click(int button);
int mouse_scroll(int notches);

/* power.c */
int power_register(void);
void power_set_mains(bool online);
void power_set_charge(int percent);
