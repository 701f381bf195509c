package nitsd.daemon;

import nitsd.config.Config;

/** Night light and colour: the daemon decides, and each user's companion applies. */
final class NightRequests {
  @SuppressWarnings("unused") // The requests that use them come with the companion.
  NightRequests(Parts parts, Config config) {}

  void configure(Config config) {}

  /** The screen has come on, perhaps after sleep. */
  void woke() {}

  void seatChanged() {}

  void close() {}
}
