package nitsd.benchmark;

/** The kinds of simulated people. {@link Taste} and {@link Sitting} say what each means. */
enum Crowd {
  ROUTINE("A daily routine; darker late, and half of them on battery", true),
  NO_HABITS("The same routine, with no such habits", true),
  ODD_HOURS("Darker for a few hours of their own, and brighter on battery", true),
  TWO_LEVELS("One brightness indoors and another in daylight", true),
  OWN_CURVE("A straight curve of their own", true),
  WANDERING("A taste that wanders from day to day", true),
  ROAMING("No routine, from a bedroom to a terrace", false),
  SLOW("The same, slow on the keys", false),
  SEATED("The same, in sittings of hours", false),
  ALWAYS_ON("The same, with the screen never off", false),
  FICKLE("The same, moody, with one-offs of any size", false),
  POOR_SENSOR("The same, with a coarse sensor that sees the screen", false),
  NO_SENSOR("No sensor, and a daily routine", true),
  NO_SENSOR_ROAMING("No sensor, and no routine", false),
  NO_SENSOR_SETTLED("The same, but staying in each place for about a day", false);

  final String label;
  final boolean hasRoutine;

  Crowd(String label, boolean hasRoutine) {
    this.label = label;
    this.hasRoutine = hasRoutine;
  }

  boolean hasSensor() {
    return this != NO_SENSOR && this != NO_SENSOR_ROAMING && this != NO_SENSOR_SETTLED;
  }
}
