package nitsd.device.sensor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What the loop wants of a {@link Sampler}. The counters rise with each request.
 *
 * @param epoch rises whenever readings begun earlier must be dropped
 * @param hung the file of each read that an earlier thread is still stuck in
 */
record SamplerConfig(
    SensorSettings settings, int epoch, int rescans, int resumes, List<Path> hung) {
  static final int MAX_HANGS_OF_ONE_SENSOR = 3;

  /** The sensors with those that have hung last, and without those that keep hanging. */
  List<Sensor> sparingThreads(List<Sensor> sensors) {
    List<Sensor> sound = new ArrayList<>();
    List<Sensor> suspect = new ArrayList<>();
    for (Sensor sensor : sensors) {
      int hangs = Collections.frequency(hung, sensor.file());
      if (hangs < MAX_HANGS_OF_ONE_SENSOR) {
        (hangs == 0 ? sound : suspect).add(sensor);
      }
    }
    sound.addAll(suspect);
    return sound;
  }
}
