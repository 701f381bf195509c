// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0-only
/*
 * Makes QEMU's bochs display pass for a laptop's panel, before any desktop has seen it. Mutter and
 * KWin give the backlight only to a built-in connector, and night light only to a CRTC with gamma.
 */
#include <drm/drm_color_mgmt.h>
#include <drm/drm_connector.h>
#include <drm/drm_crtc.h>
#include <drm/drm_drv.h>
#include <drm/drm_gem.h>
#include <drm/drm_prime.h>
#include <linux/module.h>
#include <linux/pci.h>
#include <linux/proc_fs.h>
#include <linux/seq_file.h>

#include "../module/laptop.h"

#define GAMMA_SIZE 256

/* Writing this changes the panel's light and tells nobody, as a panel that powers up may. */
module_param(panel_level, int, 0200);

static struct drm_crtc *crtc;

/* What white is shown as: red, green and blue, in percent. */
static int show_white(struct seq_file *out, void *unused)
{
	struct drm_color_lut white = { 0xffff, 0xffff, 0xffff };
	struct drm_property_blob *ramps;

	drm_modeset_lock(&crtc->mutex, NULL);
	ramps = crtc->state->gamma_lut;
	if (ramps)
		white = ((struct drm_color_lut *)ramps->data)[drm_color_lut_size(ramps) - 1];
	drm_modeset_unlock(&crtc->mutex);
	seq_printf(out, "%d %d %d\n", DIV_ROUND_CLOSEST(white.red * 100, 0xffff),
		   DIV_ROUND_CLOSEST(white.green * 100, 0xffff),
		   DIV_ROUND_CLOSEST(white.blue * 100, 0xffff));
	return 0;
}

/* KWin cannot allocate a buffer that it cannot export. */
static void allow_sharing_buffers(struct drm_device *card)
{
	static struct drm_driver driver;

	driver = *card->driver;
	driver.prime_handle_to_fd = drm_gem_prime_handle_to_fd;
	driver.prime_fd_to_handle = drm_gem_prime_fd_to_handle;
	driver.gem_prime_mmap = drm_gem_prime_mmap;
	card->driver = &driver;
}

static int add_gamma(struct drm_device *card)
{
	crtc = list_first_entry(&card->mode_config.crtc_list, struct drm_crtc, head);
	/* The kernel warns of properties that are added to a registered card. */
	card->registered = false;
	drm_crtc_enable_color_mgmt(crtc, 0, false, GAMMA_SIZE);
	card->registered = true;
	return drm_mode_crtc_set_gamma_size(crtc, GAMMA_SIZE);
}

static int build_in(struct drm_device *card)
{
	struct drm_connector *connector =
		list_first_entry(&card->mode_config.connector_list, struct drm_connector, head);

	connector->connector_type = DRM_MODE_CONNECTOR_eDP;
	return device_rename(connector->kdev, "card0-eDP-1");
}

static int __init display_init(void)
{
	struct pci_dev *pci = pci_get_device(0x1234, 0x1111, NULL);
	struct drm_device *card = pci ? pci_get_drvdata(pci) : NULL;

	if (!card)
		return -ENODEV;
	display_card = card;
	/* ddcutil's udev rule gives the user only the buses of a VGA controller. */
	pci->class = PCI_CLASS_DISPLAY_VGA << 8;
	allow_sharing_buffers(card);
	proc_create_single("laptop/white", 0444, NULL, show_white);
	return add_gamma(card) ?: build_in(card);
}
module_init(display_init);

MODULE_DESCRIPTION("A built-in panel for nitsd's system tests");
MODULE_LICENSE("GPL");
MODULE_SOFTDEP("pre: laptop bochs");
