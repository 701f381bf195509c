package nitsd.policy;

import java.util.OptionalLong;

/**
 * The policy's state beyond its {@link Decision}.
 *
 * @param covered whether the proximity sensor, and nothing else, wants the screen dark
 * @param belowFloor whether calibration has lifted the device's floor
 * @param standsMs when another program's write becomes a lesson; the largest value for never
 * @param app the focused application's id; empty for none
 */
public record PolicyStatus(
    boolean covered,
    boolean belowFloor,
    OptionalLong pauseEndMs,
    long standsMs,
    SaverMode saverMode,
    boolean saving,
    boolean dim,
    String app) {}
