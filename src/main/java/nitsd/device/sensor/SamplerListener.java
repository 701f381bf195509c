package nitsd.device.sensor;

import org.jspecify.annotations.Nullable;

/** What a {@link Sampler} has for the loop. It is called on the sampler's thread. */
interface SamplerListener {
  void lux(Sampler from, int epoch, double lux);

  /** A reading was taken, whether or not it is news. */
  void sampled();

  /** The sensor now in use, or none, and the reason for either. */
  void chose(Sampler from, @Nullable Sensor sensor, String why);

  /** Why the sensor has given nothing for a while; empty once it reads again. */
  void trouble(Sampler from, String problem);

  /** As {@link IioThresholdEvents#of} describes it. */
  void eventDescriptor(Sampler from, int fd);
}
