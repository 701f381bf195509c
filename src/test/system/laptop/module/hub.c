// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0-only
/* A HID transport with one ambient-light sensor, for hid-sensor-hub and hid-sensor-als to bind. */
#include <asm/unaligned.h>
#include <linux/hid.h>

#include "laptop.h"

#define REPORT_ID 1
#define USAGE(id) 0x0a, (id) & 0xff, (id) >> 8
#define ALL_EVENTS 2 /* the second choice of the reporting state, counting from 1 */

static u8 descriptor[] = {
	0x05, 0x20, 0x09, 0x01, 0xa1, 0x01, /* application: sensors */
	0x85, REPORT_ID, 0x09, 0x41, 0xa1, 0x00, /* physical: ambient light */
	0x95, 0x01, /* one value in each field */

	USAGE(0x316), 0x15, 1, 0x25, 2, 0x75, 8, 0xa1, 0x02, /* feature: reporting state */
	USAGE(0x840), USAGE(0x841), 0xb1, 0x00, 0xc0,

	USAGE(0x319), 0x15, 1, 0x25, 6, 0x75, 8, 0xa1, 0x02, /* feature: power state */
	USAGE(0x850), USAGE(0x851), USAGE(0x852), USAGE(0x853), USAGE(0x854), USAGE(0x855),
	0xb1, 0x00, 0xc0,

	0x15, 0, 0x27, 0xff, 0xff, 0xff, 0x7f, 0x75, 32, /* the rest: 0 to 2^31 - 1 */
	USAGE(0x30e), 0xb1, 0x02, /* feature: report interval */
	USAGE(0x14d1), 0x55, 0x0e, 0xb1, 0x02, /* feature: sensitivity, x 10^-2 */
	USAGE(0x4d1), 0x55, 0x0d, 0x81, 0x02, /* input: illuminance, x 10^-3 */
	0xc0, 0xc0,
};

static struct __packed features {
	u8 id, reporting, power;
	u32 interval_ms, sensitivity;
} features;

#define INPUT_SIZE 5

static enum { OK, SILENT, STUCK, FROZEN, MUTE } fault;
static const char *const fault_names[] = { "ok", "silent", "stuck", "frozen", "mute" };
static DECLARE_WAIT_QUEUE_HEAD(fault_changed);
static int frozen_millilux;
static struct hid_device *hub;

static void fill_input(u8 *report, int value)
{
	report[0] = REPORT_ID;
	put_unaligned_le32(value, report + 1);
}

/* Like real hubs, it reports unasked only when switched on and when the light changes. */
static void report_unasked(struct work_struct *work)
{
	u8 report[INPUT_SIZE];

	if (!hub || features.reporting != ALL_EVENTS || (fault != OK && fault != FROZEN))
		return;
	fill_input(report, millilux);
	hid_input_report(hub, HID_INPUT_REPORT, report, sizeof(report), 1);
}

static DECLARE_DELAYED_WORK(reporter, report_unasked);

void hub_light_changed(void)
{
	queue_delayed_work(system_freezable_wq, &reporter, 0);
}

int hub_set_fault(const char *name)
{
	int index = match_string(fault_names, ARRAY_SIZE(fault_names), name);

	if (index < 0)
		return index;
	fault = index;
	frozen_millilux = millilux;
	wake_up(&fault_changed);
	return 0;
}

static int hub_request(struct hid_device *device, unsigned char id, u8 *report, size_t size,
		       unsigned char type, int request)
{
	if (type == HID_INPUT_REPORT && size >= INPUT_SIZE) {
		light_reads++;
		if (wait_event_killable(fault_changed, fault != STUCK) || fault == SILENT)
			return -ETIMEDOUT;
		fill_input(report, fault == FROZEN ? frozen_millilux : millilux);
		return INPUT_SIZE;
	}
	if (type != HID_FEATURE_REPORT || size < sizeof(features))
		return -EINVAL;
	if (request == HID_REQ_GET_REPORT) {
		memcpy(report, &features, sizeof(features));
	} else {
		memcpy(&features, report, sizeof(features));
		queue_delayed_work(system_freezable_wq, &reporter,
				   msecs_to_jiffies(features.interval_ms));
	}
	return sizeof(features);
}

static int hub_parse(struct hid_device *device)
{
	return hid_parse_report(device, descriptor, sizeof(descriptor));
}

/* Lets replies through while the drivers probe, so that they see the features' defaults. */
static int hub_start(struct hid_device *device)
{
	hid_device_io_start(device);
	return 0;
}

static int hub_open(struct hid_device *device)
{
	return 0;
}

static void hub_idle(struct hid_device *device)
{
}

static struct hid_ll_driver transport = {
	.parse = hub_parse,
	.start = hub_start,
	.stop = hub_idle,
	.open = hub_open,
	.close = hub_idle,
	.raw_request = hub_request,
};

int hub_plug(void)
{
	struct hid_device *device = hid_allocate_device();
	int error;

	if (IS_ERR(device))
		return PTR_ERR(device);
	features = (struct features){ REPORT_ID, 1, 6, 100, 100 };
	device->ll_driver = &transport;
	device->bus = BUS_VIRTUAL;
	device->dev.parent = laptop;
	strscpy(device->name, "Simulated sensor hub", sizeof(device->name));
	take_next_iio_number();
	error = hid_add_device(device);
	if (error)
		hid_destroy_device(device);
	else
		hub = device;
	return error;
}

void hub_unplug(void)
{
	struct hid_device *device = hub;

	hub = NULL;
	cancel_delayed_work_sync(&reporter);
	hid_destroy_device(device);
}
