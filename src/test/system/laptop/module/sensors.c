// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0-only
/* A polled IIO light sensor and a proximity sensor. */
#include <linux/iio/iio.h>

#include "laptop.h"

int millilux = 100000;
unsigned int light_reads;
bool covered;

static struct iio_dev *polled, *proximity;

/* IIO hands out the lowest free number, so hold on to every one that was used before. */
void take_next_iio_number(void)
{
	static int next;
	struct iio_dev *holder;

	while ((holder = iio_device_alloc(laptop, 0))) {
		if (iio_device_id(holder) >= next) {
			next = iio_device_id(holder) + 1;
			iio_device_free(holder);
			return;
		}
	}
}

static int read_channel(struct iio_dev *sensor, const struct iio_chan_spec *channel, int *whole,
			int *micro, long attribute)
{
	if (channel->type == IIO_PROXIMITY) {
		*whole = covered ? 900 : 10;
		return IIO_VAL_INT;
	}
	light_reads++;
	*whole = millilux / 1000;
	*micro = millilux % 1000 * 1000;
	return IIO_VAL_INT_PLUS_MICRO;
}

static ssize_t read_near_level(struct iio_dev *sensor, uintptr_t unused,
			       const struct iio_chan_spec *channel, char *text)
{
	return sysfs_emit(text, "200\n");
}

static const struct iio_info plain = { .read_raw = read_channel };

int sensor_plug(struct iio_dev **slot, const char *name, const struct iio_info *info,
		const struct iio_chan_spec *channel)
{
	struct iio_dev *sensor;

	take_next_iio_number();
	sensor = iio_device_alloc(laptop, 0);
	if (!sensor)
		return -ENOMEM;
	sensor->name = name;
	sensor->info = info;
	sensor->modes = INDIO_DIRECT_MODE;
	sensor->channels = channel;
	sensor->num_channels = 1;
	*slot = sensor;
	return iio_device_register(sensor);
}

void sensor_unplug(struct iio_dev **slot)
{
	iio_device_unregister(*slot);
	iio_device_free(*slot);
	*slot = NULL;
}

int polled_plug(void)
{
	static const struct iio_chan_spec channel = {
		.type = IIO_LIGHT,
		.info_mask_separate = BIT(IIO_CHAN_INFO_PROCESSED),
	};

	return sensor_plug(&polled, "polled-light", &plain, &channel);
}

void polled_unplug(void)
{
	sensor_unplug(&polled);
}

int proximity_plug(void)
{
	static const struct iio_chan_spec_ext_info extras[] = {
		{ .name = "nearlevel", .shared = IIO_SEPARATE, .read = read_near_level },
		{}
	};
	static const struct iio_chan_spec channel = {
		.type = IIO_PROXIMITY,
		.info_mask_separate = BIT(IIO_CHAN_INFO_RAW),
		.ext_info = extras,
	};

	return sensor_plug(&proximity, "proximity", &plain, &channel);
}

void proximity_unplug(void)
{
	sensor_unplug(&proximity);
}
