// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0-only
/* A mains adapter, a battery and the platform profile. */
#include <linux/platform_profile.h>
#include <linux/power_supply.h>

#include "laptop.h"

static struct power_supply *mains, *battery;
static bool mains_online = true;
static int charge_percent = 80;
static enum platform_profile_option profile = PLATFORM_PROFILE_BALANCED;

static int read_property(struct power_supply *supply, enum power_supply_property property,
			 union power_supply_propval *value)
{
	switch (property) {
	case POWER_SUPPLY_PROP_ONLINE:
		value->intval = mains_online;
		return 0;
	case POWER_SUPPLY_PROP_PRESENT:
		value->intval = 1;
		return 0;
	case POWER_SUPPLY_PROP_STATUS:
		value->intval = mains_online ? POWER_SUPPLY_STATUS_CHARGING :
					       POWER_SUPPLY_STATUS_DISCHARGING;
		return 0;
	case POWER_SUPPLY_PROP_CAPACITY:
		value->intval = charge_percent;
		return 0;
	default:
		return -EINVAL;
	}
}

static const enum power_supply_property mains_properties[] = { POWER_SUPPLY_PROP_ONLINE };

static const struct power_supply_desc mains_description = {
	.name = "AC",
	.type = POWER_SUPPLY_TYPE_MAINS,
	.properties = mains_properties,
	.num_properties = ARRAY_SIZE(mains_properties),
	.get_property = read_property,
};

static const enum power_supply_property battery_properties[] = {
	POWER_SUPPLY_PROP_PRESENT,
	POWER_SUPPLY_PROP_STATUS,
	POWER_SUPPLY_PROP_CAPACITY,
};

static const struct power_supply_desc battery_description = {
	.name = "BAT0",
	.type = POWER_SUPPLY_TYPE_BATTERY,
	.properties = battery_properties,
	.num_properties = ARRAY_SIZE(battery_properties),
	.get_property = read_property,
};

static int read_profile(struct platform_profile_handler *handler, enum platform_profile_option *out)
{
	*out = profile;
	return 0;
}

static int write_profile(struct platform_profile_handler *handler, enum platform_profile_option in)
{
	profile = in;
	return 0;
}

static struct platform_profile_handler profiles = {
	.choices = { BIT(PLATFORM_PROFILE_LOW_POWER) | BIT(PLATFORM_PROFILE_BALANCED) |
		     BIT(PLATFORM_PROFILE_PERFORMANCE) },
	.profile_get = read_profile,
	.profile_set = write_profile,
};

int power_register(void)
{
	/* As wake-up sources they would abort a suspend that follows a change. */
	mains = power_supply_register_no_ws(laptop, &mains_description, NULL);
	battery = power_supply_register_no_ws(laptop, &battery_description, NULL);
	return PTR_ERR_OR_ZERO(mains) ?: PTR_ERR_OR_ZERO(battery) ?: platform_profile_register(&profiles);
}

void power_set_mains(bool online)
{
	mains_online = online;
	power_supply_changed(mains);
	power_supply_changed(battery);
}

void power_set_charge(int percent)
{
	charge_percent = percent;
	power_supply_changed(battery);
}
