// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0-only
#include <linux/delay.h>
#include <linux/wait.h>

#include "monitor.h"

#define BRIGHTNESS 0x10
#define VERSION 0xdf

enum { OK, MUTE, BUSY, GARBLED, DOUBLED, UNSUPPORTED, DEAF, PICKY, REVERTS, SLOW, STUCK };
static const char *const faults[] = { "ok",   "mute",  "busy",    "garbled", "doubled", "unsupported",
				      "deaf", "picky", "reverts", "slow",    "stuck" };
static DECLARE_WAIT_QUEUE_HEAD(fault_changed);

static void describe(u8 *descriptor, u8 tag, const char *text)
{
	descriptor[3] = tag;
	memset(descriptor + 5, ' ', 13);
	memcpy(descriptor + 5, text, strlen(text));
	descriptor[5 + strlen(text)] = '\n';
}

void monitor_init(struct monitor *monitor)
{
	static const u8 start[] = { 0, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0, 0x4d, 0x2d /* SIM */ };
	/* 800 by 600 at 60 Hz, on 400 by 300 mm: few pixels, since an emulated processor draws them. */
	static const u8 mode[] = { 0xa0, 0x0f, 0x20, 0, 0x31, 0x58, 0x1c, 0x20, 0x28, 0x80, 0x14, 0, 0x90, 0x2c, 0x11, 0, 0, 0x1e };
	/* Gamma 2.2, and sRGB's primaries. */
	static const u8 colours[] = { 120, 0x0e, 0xee, 0x91, 0xa3, 0x54, 0x4c, 0x99, 0x26, 0x0f, 0x50, 0x54 };
	u8 *edid = monitor->edid;
	int i;

	memcpy(edid, start, sizeof(start));
	*(__le16 *)(edid + 10) = cpu_to_le16(monitor->product);
	*(__le32 *)(edid + 12) = cpu_to_le32(monitor->serial);
	edid[17] = 30; /* made in 2020 */
	edid[18] = 1;  /* version 1.3 */
	edid[19] = 3;
	edid[20] = 0x80; /* digital */
	edid[21] = 40;   /* centimetres */
	edid[22] = 30;
	memcpy(edid + 23, colours, sizeof(colours));
	memset(edid + 38, 1, 16); /* no standard timings */
	memcpy(edid + 54, mode, sizeof(mode));
	edid[108 + 3] = edid[90 + 3] = 0x10; /* unused descriptors */
	describe(edid + 72, 0xfc, monitor->model);
	for (i = 0; i < 127; i++)
		edid[127] -= edid[i];
}

int monitor_set_fault(struct monitor *monitor, const char *name)
{
	int fault = match_string(faults, ARRAY_SIZE(faults), name);

	if (fault < 0)
		return fault;
	monitor->fault = fault;
	wake_up_all(&fault_changed);
	return 0;
}

int monitor_level(struct monitor *monitor)
{
	if (monitor->reverts_at && ktime_after(ktime_get(), monitor->reverts_at)) {
		monitor->level = monitor->old_level;
		monitor->reverts_at = 0;
	}
	return monitor->level;
}

static u8 checksum(u8 sum, const u8 *bytes, int length)
{
	while (length--)
		sum ^= *bytes++;
	return sum;
}

static void reply(struct monitor *monitor, const u8 *payload, int length)
{
	u8 *out = monitor->reply;

	if (monitor->fault == DOUBLED)
		*out++ = 0x6e;
	out[0] = 0x6e;
	out[1] = 0x80 | length;
	memcpy(out + 2, payload, length);
	out[2 + length] = checksum(0x50, out, 2 + length) ^ (monitor->fault == GARBLED);
	monitor->reply_length = out + 3 + length - monitor->reply;
}

static void get(struct monitor *monitor, u8 feature)
{
	bool known = monitor->fault != UNSUPPORTED && (feature == BRIGHTNESS || feature == VERSION);
	int max = feature == BRIGHTNESS ? monitor->max : 0;
	int value = feature == BRIGHTNESS ? monitor_level(monitor) : 0x0201;
	u8 payload[] = { 2, !known, feature, 0, max >> 8, max, value >> 8, value };

	reply(monitor, payload, monitor->fault == BUSY ? 0 : sizeof(payload));
	monitor->asked_at = ktime_get();
	monitor->ready_at = ktime_add_ms(ktime_get(), 40);
}

static void set(struct monitor *monitor, int level)
{
	bool asked = monitor->asked_at != 0;

	monitor->sets++;
	monitor->asked_at = 0;
	monitor->ready_at = ktime_add_ms(ktime_get(), 50);
	if (monitor->fault == DEAF || monitor->fault == BUSY || (monitor->fault == PICKY && !asked))
		return;
	if (monitor->fault == REVERTS) {
		monitor->old_level = monitor->reverts_at ? monitor->old_level : monitor->level;
		monitor->reverts_at = ktime_add_ms(ktime_get(), 1000);
	}
	monitor->level = min(level, monitor->max);
}

static void obey(struct monitor *monitor, const u8 *bytes, int length)
{
	monitor->reply_length = 0;
	if (length < 5 || bytes[0] != 0x51 || bytes[1] != (0x80 | (length - 3)) || checksum(0x6e, bytes, length)) {
		monitor->other++;
		return;
	}
	monitor->other += bytes[3] != BRIGHTNESS;
	if (bytes[2] == 1 && length == 5)
		get(monitor, bytes[3]);
	else if (bytes[2] == 3 && length == 7 && bytes[3] == BRIGHTNESS)
		set(monitor, bytes[4] << 8 | bytes[5]);
}

static int transfer_edid(struct monitor *monitor, struct i2c_msg *message)
{
	int i;

	if (message->flags & I2C_M_RD) {
		for (i = 0; i < message->len; i++)
			message->buf[i] = monitor->edid[monitor->edid_offset++ % 128];
	} else if (message->len == 1) {
		monitor->edid_offset = message->buf[0];
	} else {
		monitor->other++;
	}
	return 0;
}

int monitor_transfer(struct monitor *monitor, struct i2c_msg *message)
{
	if (message->addr == EDID_ADDRESS)
		return transfer_edid(monitor, message);
	if (message->addr != DDC_ADDRESS || monitor->fault == MUTE)
		return -ENXIO;
	if (wait_event_killable(fault_changed, monitor->fault != STUCK))
		return -EINTR;
	if (monitor->fault == SLOW)
		msleep(700);

	monitor->hasty += ktime_before(ktime_get(), monitor->ready_at);
	if (!(message->flags & I2C_M_RD)) {
		obey(monitor, message->buf, message->len);
		return 0;
	}
	if (!monitor->reply_length)
		reply(monitor, monitor->reply, 0);
	memset(message->buf, 0, message->len);
	memcpy(message->buf, monitor->reply, min_t(int, message->len, monitor->reply_length));
	monitor->reply_length = 0;
	return 0;
}
