package nitsd.policy;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import nitsd.learn.Profile;
import nitsd.light.SamplingRequest;

/**
 * The policy's state at one moment.
 *
 * @param ambientLux the accepted light; empty until there is one, and while the sensor rests
 * @param sampling how to read the light sensor; empty while it should rest
 * @param covered whether the proximity sensor, and nothing else, wants the screen dark
 * @param belowFloor whether calibration has lifted the device's floor
 * @param lessonDueMs when another program's write becomes a lesson, if it will
 * @param undimmed what a dimmer would restore, while another program's write is in force
 * @param awaitsUser whether that write was made with nobody there, and nobody has come since
 * @param app the focused application's id; empty for none
 */
public record PolicyStatus(
    Decision decision,
    PolicySettings settings,
    Preferences preferences,
    Profile profile,
    double adjustment,
    OptionalDouble ambientLux,
    Optional<SamplingRequest> sampling,
    boolean sensorDropsOut,
    boolean covered,
    boolean belowFloor,
    OptionalLong pauseEndMs,
    OptionalLong lessonDueMs,
    OptionalDouble undimmed,
    boolean awaitsUser,
    Presence presence,
    SaverMode saverMode,
    boolean saving,
    boolean dim,
    String app) {}
