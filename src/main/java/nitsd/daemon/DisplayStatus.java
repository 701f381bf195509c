package nitsd.daemon;

import java.util.Optional;
import nitsd.device.ScreenCause;
import nitsd.device.backlight.PanelState;
import nitsd.policy.PolicyStatus;

/**
 * One display at one moment.
 *
 * @param panel empty while it has no backlight
 * @param target the brightness that the screen has or is moving to, within the device's limits
 * @param offCause what last turned the screen off
 * @param problem why its backlight cannot be written
 */
record DisplayStatus(
    PolicyStatus policy,
    Optional<PanelState> panel,
    double target,
    ScreenCause offCause,
    Optional<String> problem) {}
