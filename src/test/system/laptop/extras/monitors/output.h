// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0-only
#pragma once

#include <drm/drm_connector.h>

int output_add(struct drm_device *card, struct drm_connector *connector, int type, struct i2c_adapter *ddc);
