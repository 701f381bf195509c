package nitsd.device;

import java.util.Optional;
import java.util.OptionalDouble;
import nitsd.light.SamplingRequest;

/**
 * Something that measures the ambient light. Every method belongs to the loop's thread and returns
 * at once. It rests until it is asked to {@link #sample}.
 */
public interface LightSource extends AutoCloseable {
  /** Called on the loop. */
  interface Listener {
    /** A reading outside the quiet band, or the first of a source or after a rest. */
    void lux(double lux);

    /** The source's name or problem has changed. */
    void sensorChanged();
  }

  /**
   * What {@code status} tells of a source.
   *
   * @param name empty while the source has no device
   * @param lastLux the latest reading, also one inside the quiet band
   * @param moved whether the reading has ever changed
   * @param feed how readings arrive, in one word
   * @param problem why no readings come, in a sentence without its full stop
   */
  record Status(
      Optional<String> name,
      OptionalDouble lastLux,
      boolean moved,
      String feed,
      Optional<String> problem) {}

  /** Sets how often to read and what is worth handing over, and ends a rest. */
  void sample(SamplingRequest request);

  /** Stops reading and lets go of the device. */
  void rest();

  Status status();

  /** Whether a shut lid hides it from the room. */
  default boolean isUnderLid() {
    return true;
  }

  @Override
  void close();
}
