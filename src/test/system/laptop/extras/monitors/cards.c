// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0-only
/*
 * Two graphics cards with nothing but connectors and I2C buses, laid out in sysfs as the real
 * drivers lay them out. On a laptop with a display, the first card's external ports are added to
 * that card instead, where a compositor can light them, and there are no others.
 * /proc/monitors takes orders and reports. The module is never unloaded.
 */
#include <drm/drm_connector.h>
#include <drm/drm_drv.h>
#include <drm/drm_encoder.h>
#include <drm/drm_file.h>
#include <drm/drm_ioctl.h>
#include <drm/drm_sysfs.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/proc_fs.h>
#include <linux/seq_file.h>

#include "../module/laptop.h"
#include "monitor.h"
#include "output.h"

/* c and d are twins, with equal EDIDs. */
static struct monitor monitors[] = {
	{ 'a', "Alpha 24", 0x2401, 1001, 50, 100 },
	{ 'b', "Beta 27", 0x2701, 2002, 200, 255 },
	{ 'c', "Twin 22", 0x2201, 0, 30, 100 },
	{ 'd', "Twin 22", 0x2201, 0, 70, 100 },
	{ 'p', "Panel", 0x1401, 0, 0, 100 },
};

static struct card {
	struct platform_driver driver;
	struct device *device;
	struct drm_device *drm;
} cards[] = { { { .driver.name = "simulated-gpu" } }, { { .driver.name = "nvidia" } } };

enum { EDP, HDMI, DP, DOCK, NVIDIA };
static struct port {
	const char *name;
	int card, type;
	struct drm_connector connector;
	struct drm_encoder encoder;
	struct monitor *monitor;
} ports[] = {
	[EDP] = { "edp", 0, DRM_MODE_CONNECTOR_eDP },
	[HDMI] = { "hdmi", 0, DRM_MODE_CONNECTOR_HDMIA },
	[DP] = { "dp", 0, DRM_MODE_CONNECTOR_DisplayPort },
	[DOCK] = { "dock", 0, DRM_MODE_CONNECTOR_DisplayPort },
	[NVIDIA] = { "nvidia", 1, DRM_MODE_CONNECTOR_DVID },
};

/* How a bus is tied to its port: by the ddc link, as the connector's child, or not at all. */
enum tie { LINKED, CHILD, LOOSE, BOARD };
enum answers { NOTHING, EDID_ONLY, ALL };
static struct bus {
	const char *name, *adapter_name;
	int port;
	enum tie tie;
	enum answers answers;
	struct i2c_adapter adapter;
	bool present;
	unsigned int transfers;
} buses[] = {
	{ "decoy-smbus", "SMBus I801 adapter at efa0", HDMI, BOARD, NOTHING },
	{ "decoy-smu", "AMDGPU SMU 0", HDMI, LOOSE, NOTHING },
	{ "decoy-panel", "AUX A/DDI A/PHY A", EDP, CHILD, ALL },
	{ "decoy-passive", "i915 gmbus dpb", DP, LINKED, NOTHING },
	{ "hdmi", "i915 gmbus dpc", HDMI, LINKED, ALL },
	{ "dp", "AUX B/DDI B/PHY B", DP, CHILD, ALL },
	{ "dock-dead", "DPMST", DOCK, LOOSE, EDID_ONLY },
	{ "dock", "DPMST", DOCK, LOOSE, ALL },
	{ "nvidia-empty", "NVIDIA i2c adapter 1 at 1:00.0", NVIDIA, LOOSE, NOTHING },
	{ "nvidia", "NVIDIA i2c adapter 3 at 1:00.0", NVIDIA, LOOSE, ALL },
};

#define for_each(item, array) for (item = array; item < array + ARRAY_SIZE(array); item++)

static bool is_fitted(int port)
{
	return !display_card || (port != EDP && port != NVIDIA);
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct bus *bus = container_of(adapter, struct bus, adapter);
	int i, error = 0;

	bus->transfers++;
	for (i = 0; i < count && !error; i++) {
		struct monitor *monitor = READ_ONCE(ports[bus->port].monitor);
		bool heard = bus->answers == ALL || (bus->answers == EDID_ONLY && messages[i].addr == EDID_ADDRESS);

		error = monitor && heard ? monitor_transfer(monitor, &messages[i]) : -ENXIO;
	}
	return error ? error : count;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm algorithm = { .master_xfer = transfer, .functionality = functionality };

static int add_bus(struct bus *bus)
{
	struct port *port = &ports[bus->port];

	memset(&bus->adapter, 0, sizeof(bus->adapter));
	bus->adapter.owner = THIS_MODULE;
	bus->adapter.algo = &algorithm;
	bus->adapter.dev.parent = bus->tie == BOARD ? laptop :
				  bus->tie == CHILD ? port->connector.kdev : cards[port->card].device;
	strscpy(bus->adapter.name, bus->adapter_name, sizeof(bus->adapter.name));
	bus->present = true;
	return i2c_add_adapter(&bus->adapter);
}

/* A dock's buses come and go with it. Removing one waits until nobody has it open. */
static int connect(struct port *port, struct monitor *monitor)
{
	struct drm_device *drm = port->connector.dev;
	struct bus *bus;
	int error = 0;

	WRITE_ONCE(port->monitor, monitor);
	for_each(bus, buses) {
		if (port != &ports[DOCK] || bus->port != DOCK)
			continue;
		if (monitor) {
			error = error ?: add_bus(bus);
		} else {
			bus->present = false;
			i2c_del_adapter(&bus->adapter);
		}
	}
	mutex_lock(&drm->mode_config.mutex);
	port->connector.status = monitor ? connector_status_connected : connector_status_disconnected;
	if (!display_card) {
		/* NVIDIA's driver calls a lit output disabled and off. */
		port->connector.encoder = monitor && port != &ports[NVIDIA] ? &port->encoder : NULL;
		port->connector.dpms = port->connector.encoder ? DRM_MODE_DPMS_ON : DRM_MODE_DPMS_OFF;
	}
	drm_connector_update_edid_property(&port->connector, monitor ? (struct edid *)monitor->edid : NULL);
	mutex_unlock(&drm->mode_config.mutex);
	drm_sysfs_hotplug_event(drm);
	return error;
}

static int obey(const char *order)
{
	struct monitor *monitor, *named = NULL;
	struct port *port, *used = NULL;
	struct bus *bus;
	char verb[16], name, word[16] = "";

	if (sysfs_streq(order, "clear")) {
		for_each(bus, buses)
			bus->transfers = 0;
		for_each(monitor, monitors)
			monitor->sets = monitor->hasty = monitor->other = 0;
		return 0;
	}
	if (sscanf(order, "%15s %c %15s", verb, &name, word) < 2)
		return -EINVAL;
	for_each(monitor, monitors)
		named = monitor->name == name ? monitor : named;
	if (!named)
		return -ENODEV;
	for_each(port, ports)
		used = port->monitor == named ? port : used;

	if (!strcmp(verb, "buttons"))
		return kstrtoint(word, 10, &named->level);
	if (!strcmp(verb, "fault"))
		return monitor_set_fault(named, word);
	if (!strcmp(verb, "unplug") && used)
		return connect(used, NULL);
	if (!strcmp(verb, "dpms") && used) {
		used->connector.dpms = strcmp(word, "on") ? DRM_MODE_DPMS_OFF : DRM_MODE_DPMS_ON;
		return 0;
	}
	for_each(port, ports)
		if (!strcmp(verb, "plug") && !used && !port->monitor && !strcmp(port->name, word))
			return is_fitted(port - ports) ? connect(port, named) : -ENODEV;
	return -EINVAL;
}

static int show(struct seq_file *out, void *unused)
{
	struct monitor *monitor;
	struct bus *bus;

	for_each(monitor, monitors)
		seq_printf(out, "level %c %d\nsets %c %u\nhasty %c %u\nother %c %u\n", monitor->name,
			   monitor_level(monitor), monitor->name, monitor->sets, monitor->name, monitor->hasty,
			   monitor->name, monitor->other);
	for_each(bus, buses) {
		seq_printf(out, "transfers %s %u\n", bus->name, bus->transfers);
		if (bus->present)
			seq_printf(out, "bus %s %d\n", bus->name, bus->adapter.nr);
	}
	return 0;
}

static ssize_t proc_write(struct file *file, const char __user *text, size_t size, loff_t *at)
{
	return take_order(text, size, obey);
}

static int proc_open(struct inode *inode, struct file *file)
{
	return single_open(file, show, NULL);
}

static const struct proc_ops proc_ops = {
	.proc_open = proc_open, .proc_read = seq_read, .proc_write = proc_write, .proc_release = single_release,
};

/* ddcutil 2 takes only a PCI display controller for a graphics card. */
static ssize_t class_show(struct device *device, struct device_attribute *attribute, char *text)
{
	return sysfs_emit(text, "0x030000\n");
}
static DEVICE_ATTR_RO(class);

static int no_modes(struct drm_connector *connector, u32 width, u32 height)
{
	return 0;
}

static const struct file_operations files = {
	.owner = THIS_MODULE, .open = drm_open, .release = drm_release, .unlocked_ioctl = drm_ioctl,
};
static const struct drm_driver drm_driver = {
	.driver_features = DRIVER_MODESET, .fops = &files, .name = "simulated", .desc = "", .date = "",
};
static const struct drm_mode_config_funcs mode_funcs;
static const struct drm_connector_funcs connector_funcs = { .fill_modes = no_modes, .destroy = drm_connector_cleanup };

static int add_card(struct card *card)
{
	struct platform_device *device = platform_device_register_simple(card->driver.driver.name, -1, NULL, 0);

	if (IS_ERR(device))
		return PTR_ERR(device);
	card->device = &device->dev;
	card->drm = drm_dev_alloc(&drm_driver, card->device);
	if (IS_ERR(card->drm))
		return PTR_ERR(card->drm);
	card->drm->mode_config.funcs = &mode_funcs;
	return platform_driver_register(&card->driver) ?: device_create_file(card->device, &dev_attr_class) ?:
		       drmm_mode_config_init(card->drm);
}

static int add_port(struct port *port)
{
	struct i2c_adapter *ddc = NULL;
	struct bus *bus;
	int error;

	for_each(bus, buses)
		if (&ports[bus->port] == port && bus->tie == LINKED)
			ddc = &bus->adapter;
	if (display_card)
		return output_add(display_card, &port->connector, port->type, ddc);
	error = drm_connector_init_with_ddc(cards[port->card].drm, &port->connector, &connector_funcs, port->type, ddc);
	port->connector.status = connector_status_disconnected;
	return error;
}

static int __init monitors_init(void)
{
	struct monitor *monitor;
	struct card *card;
	struct port *port;
	struct bus *bus;
	int error = 0;

	for_each(monitor, monitors)
		monitor_init(monitor);
	if (display_card)
		cards[0].device = display_card->dev;
	else
		for_each(card, cards)
			error = error ?: add_card(card);
	for_each(bus, buses)
		if (is_fitted(bus->port) && bus->tie != CHILD && bus->port != DOCK)
			error = error ?: add_bus(bus);
	for_each(port, ports)
		if (is_fitted(port - ports))
			error = error ?: add_port(port);
	for_each(card, cards)
		if (card->drm)
			error = error ?: drm_dev_register(card->drm, 0);
	for_each(bus, buses)
		if (is_fitted(bus->port) && bus->tie == CHILD)
			error = error ?: add_bus(bus);
	if (is_fitted(EDP))
		error = error ?: obey("plug p edp");
	if (error)
		panic("monitors: a device failed to register: %d", error);
	proc_create("monitors", 0644, NULL, &proc_ops);
	return 0;
}
module_init(monitors_init);

MODULE_DESCRIPTION("Simulated graphics cards and monitors for nitsd's system tests");
MODULE_LICENSE("GPL");
