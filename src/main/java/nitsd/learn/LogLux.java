package nitsd.learn;

/** The scale on which light levels are near or far: decades of lux, with darkness at 0. */
final class LogLux {
  private LogLux() {}

  static double of(double lux) {
    return Math.log10(lux + 1);
  }

  static double toLux(double decades) {
    return Math.pow(10, decades) - 1;
  }
}
