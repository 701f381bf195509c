// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0-only
/* An IIO light sensor that raises an event when the light is outside a window. */
#include <linux/iio/events.h>
#include <linux/iio/iio.h>

#include "laptop.h"

#define MILLILUX_PER_COUNT 100

static struct iio_dev *sensor;
static int low, high;
static bool armed;

void threshold_light_changed(void)
{
	int count = millilux / MILLILUX_PER_COUNT;
	enum iio_event_direction direction = count > high ? IIO_EV_DIR_RISING : IIO_EV_DIR_FALLING;

	if (sensor && armed && (count > high || count < low))
		iio_push_event(sensor,
			       IIO_UNMOD_EVENT_CODE(IIO_LIGHT, 0, IIO_EV_TYPE_THRESH, direction),
			       iio_get_time_ns(sensor));
}

static int read_channel(struct iio_dev *device, const struct iio_chan_spec *channel, int *whole,
			int *micro, long attribute)
{
	if (attribute == IIO_CHAN_INFO_SCALE) {
		*whole = 0;
		*micro = MILLILUX_PER_COUNT * 1000;
		return IIO_VAL_INT_PLUS_MICRO;
	}
	light_reads++;
	*whole = millilux / MILLILUX_PER_COUNT;
	return IIO_VAL_INT;
}

static int read_edge(struct iio_dev *device, const struct iio_chan_spec *channel,
		     enum iio_event_type type, enum iio_event_direction direction,
		     enum iio_event_info info, int *whole, int *micro)
{
	*whole = direction == IIO_EV_DIR_RISING ? high : low;
	return IIO_VAL_INT;
}

static int write_edge(struct iio_dev *device, const struct iio_chan_spec *channel,
		      enum iio_event_type type, enum iio_event_direction direction,
		      enum iio_event_info info, int whole, int micro)
{
	if (whole < 0)
		return -EINVAL;
	*(direction == IIO_EV_DIR_RISING ? &high : &low) = whole;
	threshold_light_changed();
	return 0;
}

static int read_armed(struct iio_dev *device, const struct iio_chan_spec *channel,
		      enum iio_event_type type, enum iio_event_direction direction)
{
	return armed;
}

static int write_armed(struct iio_dev *device, const struct iio_chan_spec *channel,
		       enum iio_event_type type, enum iio_event_direction direction, int state)
{
	armed = state;
	threshold_light_changed();
	return 0;
}

int threshold_plug(void)
{
	static const struct iio_info info = {
		.read_raw = read_channel,
		.read_event_value = read_edge,
		.write_event_value = write_edge,
		.read_event_config = read_armed,
		.write_event_config = write_armed,
	};
	static const struct iio_event_spec events[] = {
		{ IIO_EV_TYPE_THRESH, IIO_EV_DIR_RISING, .mask_separate = BIT(IIO_EV_INFO_VALUE) },
		{ IIO_EV_TYPE_THRESH, IIO_EV_DIR_FALLING, .mask_separate = BIT(IIO_EV_INFO_VALUE) },
		{ IIO_EV_TYPE_THRESH, IIO_EV_DIR_EITHER, .mask_separate = BIT(IIO_EV_INFO_ENABLE) },
	};
	static const struct iio_chan_spec channel = {
		.type = IIO_LIGHT,
		.info_mask_separate = BIT(IIO_CHAN_INFO_RAW) | BIT(IIO_CHAN_INFO_SCALE),
		.event_spec = events,
		.num_event_specs = ARRAY_SIZE(events),
	};

	low = high = armed = 0;
	return sensor_plug(&sensor, "threshold-light", &info, &channel);
}

void threshold_unplug(void)
{
	sensor_unplug(&sensor);
}
