// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0-only
/* One more output on a card that is already registered. It takes any picture, and shows it nowhere. */
#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_color_mgmt.h>
#include <drm/drm_edid.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_simple_kms_helper.h>

#include "output.h"

#define GAMMA_SIZE 256

/* Whoever plugs a monitor in has set the status and the EDID. */
static enum drm_connector_status detect(struct drm_connector *connector, bool force)
{
	return connector->status;
}

static int get_modes(struct drm_connector *connector)
{
	return connector->edid_blob_ptr ? drm_add_edid_modes(connector, connector->edid_blob_ptr->data) : 0;
}

static const struct drm_connector_funcs connector_funcs = {
	.detect = detect,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.reset = drm_atomic_helper_connector_reset,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};
static const struct drm_connector_helper_funcs helper_funcs = { .get_modes = get_modes };
static const struct drm_simple_display_pipe_funcs pipe_funcs;

static int add_pipe(struct drm_device *card, struct drm_connector *connector)
{
	static const u32 format = DRM_FORMAT_XRGB8888;
	struct drm_simple_display_pipe *pipe = kzalloc(sizeof(*pipe), GFP_KERNEL);
	int error = pipe ? drm_simple_display_pipe_init(card, pipe, &pipe_funcs, &format, 1, NULL, connector) : -ENOMEM;

	if (error)
		return error;
	pipe->encoder.possible_clones = drm_encoder_mask(&pipe->encoder);
	pipe->plane.funcs->reset(&pipe->plane);
	pipe->crtc.funcs->reset(&pipe->crtc);
	drm_crtc_enable_color_mgmt(&pipe->crtc, 0, false, GAMMA_SIZE);
	return drm_mode_crtc_set_gamma_size(&pipe->crtc, GAMMA_SIZE);
}

int output_add(struct drm_device *card, struct drm_connector *connector, int type, struct i2c_adapter *ddc)
{
	int error;

	/* The kernel warns of objects that are added to a registered card. */
	card->registered = false;
	error = drm_connector_init_with_ddc(card, connector, &connector_funcs, type, ddc) ?: add_pipe(card, connector);
	card->registered = true;
	if (error)
		return error;
	drm_connector_helper_add(connector, &helper_funcs);
	connector->funcs->reset(connector);
	connector->status = connector_status_disconnected;
	connector->dpms = DRM_MODE_DPMS_OFF;
	return drm_connector_register(connector);
}
