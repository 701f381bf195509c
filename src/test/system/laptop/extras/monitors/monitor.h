// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0-only
/* A simulated monitor's side of its cable: an EDID at address 0x50, and DDC/CI at 0x37. */
#pragma once

#include <linux/i2c.h>

#define EDID_ADDRESS 0x50
#define DDC_ADDRESS 0x37

struct monitor {
	char name;
	const char *model;
	u16 product;
	u32 serial;
	int level, max;
	unsigned int sets;  /* Sets of the brightness, obeyed or not */
	unsigned int hasty; /* messages that came sooner than the standard allows */
	unsigned int other; /* messages about anything but the brightness */

	u8 edid[128];
	u8 edid_offset;
	int fault;
	u8 reply[12];
	int reply_length;
	ktime_t ready_at, asked_at, reverts_at;
	int old_level;
};

void monitor_init(struct monitor *monitor);
int monitor_set_fault(struct monitor *monitor, const char *name);
int monitor_level(struct monitor *monitor);
int monitor_transfer(struct monitor *monitor, struct i2c_msg *message);
