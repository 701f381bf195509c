package nitsd.benchmark;

/** The kinds of simulated people. Each differs from the usual ones in one way. */
enum Crowd {
  USUAL("usual"),
  SLOW("slow on the keys"),
  SEATED("sittings of hours"),
  ALWAYS_ON("screen never off"),
  FICKLE("moody, one-offs of any size"),
  ODD("far from the stock curve"),
  POOR_SENSOR("coarse sensor that sees the screen");

  final String label;

  Crowd(String label) {
    this.label = label;
  }
}
