package nitsd.learn;

import java.util.List;
import java.util.SortedMap;

/**
 * What has been learned, beside the curve.
 *
 * @param corrections those that shape the curve of the present light source
 * @param routine with no sensor, from an hour to the brightness that the screen then wakes at
 */
public record LearnedSummary(
    List<Lesson> corrections, Habits habits, SortedMap<Integer, Double> routine) {}
