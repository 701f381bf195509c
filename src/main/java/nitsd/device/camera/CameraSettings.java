package nitsd.device.camera;

import java.util.List;

/**
 * How the camera is used.
 *
 * @param device a pattern for its name; empty for the first that will do
 * @param intervalMs the time between looks on mains power, or 0 to look on events alone
 * @param toneCurve the points of a {@link nitsd.metering.ToneCurve}; empty if it was not measured
 */
public record CameraSettings(String device, long intervalMs, List<Double> toneCurve) {}
