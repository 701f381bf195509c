package nitsd.policy;

import java.util.List;
import nitsd.light.Trigger;

/**
 * How the automatic brightness came about. Each brightness builds on the one before.
 *
 * @param configured the configured curve's brightness at the ambient lux
 * @param byLight with the lasting lessons, at noon and on mains
 * @param learned at this hour and on this power source
 * @param adjusted with the gamma adjustment
 * @param brightness with the user point, the panel's limits and the brightness hysteresis
 * @param userPoint whether the last correction is still in force
 * @param lessons how many corrections are remembered and used
 * @param triggers what the light must do to move the screen, the largest change first
 */
public record AutoBrightnessExplanation(
    double ambientLux,
    double configured,
    double byLight,
    double learned,
    double adjusted,
    double brightness,
    boolean userPoint,
    int lessons,
    List<Trigger> triggers) {}
