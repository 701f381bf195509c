package nitsd.learn;

/** What measures the light. Their scales differ, so each learns only from its own lessons. */
public enum LuxSource {
  SENSOR,
  CAMERA,
  /** Nothing does. The lux of such a lesson is 0, and means nothing. */
  NONE
}
