package nitsd.policy;

import nitsd.policy.ExternalWriteTracker.Writer;

/** Says who made a write that no key explains, from presence and from what has just happened. */
final class WriteClassifier {
  /** Programs apply their own levels within this time of a wake, a hotplug or a change of power. */
  private static final long REACTION_MS = 5_000;

  /** A desktop starts within this time of a login, and applies the last session's level. */
  private static final long LOGIN_MS = 20_000;

  /** A desktop that animates an old level goes on writing for this long. */
  private static final long ANIMATION_MS = 1_500;

  private final TimeWindow waking = new TimeWindow();
  private final TimeWindow powerChange = new TimeWindow();
  private final TimeWindow newPanel = new TimeWindow();
  private final TimeWindow newSessionOrMonitor = new TimeWindow();
  private boolean restoring;
  private Presence presence = Presence.UNKNOWN;

  Presence presence() {
    return presence;
  }

  void presence(Presence now) {
    presence = now;
  }

  void woke(long nowMs) {
    waking.open(nowMs, REACTION_MS);
  }

  void powerChanged(long nowMs) {
    powerChange.open(nowMs, REACTION_MS);
  }

  void panelPlugged(long nowMs) {
    newPanel.open(nowMs, REACTION_MS);
  }

  void sessionChanged(long nowMs, Event.SessionChange change) {
    if (change == Event.SessionChange.LOGIN || !newSessionOrMonitor.contains(nowMs + REACTION_MS)) {
      newSessionOrMonitor.open(nowMs, change == Event.SessionChange.LOGIN ? LOGIN_MS : REACTION_MS);
    }
    restoring = false;
  }

  boolean justWoke(long nowMs) {
    return waking.contains(nowMs);
  }

  /**
   * Takes a write as an old level that systemd-backlight or a desktop is putting back, if it may be
   * one. Each cause explains one write or one animation, so that there is never a fight.
   */
  boolean takeAsOldLevel(long nowMs) {
    if (newPanel.contains(nowMs)) {
      newPanel.close();
      return true;
    }
    if (!newSessionOrMonitor.contains(nowMs) || presence == Presence.ACTIVE) {
      return false;
    }
    if (!restoring) {
      restoring = true;
      newSessionOrMonitor.open(nowMs, ANIMATION_MS);
    }
    return true;
  }

  Writer writer(long nowMs) {
    if (waking.contains(nowMs)
        || powerChange.contains(nowMs)
        || newSessionOrMonitor.contains(nowMs)) {
      return Writer.SYSTEM;
    }
    return switch (presence) {
      case ACTIVE -> Writer.USER;
      case IDLE -> Writer.DIMMER;
      case UNKNOWN -> Writer.UNKNOWN;
    };
  }
}
