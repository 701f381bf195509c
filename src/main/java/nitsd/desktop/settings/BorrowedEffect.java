package nitsd.desktop.settings;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** Holds one of KWin's effects at the values that we want, and gives it back when we want none. */
final class BorrowedEffect {
  private final String title;
  private final BorrowedSettings settings;
  private final String toggle;
  private Optional<Map<String, String>> shown = Optional.empty();
  private Optional<String> problem = Optional.empty();

  BorrowedEffect(String title, BorrowedSettings settings, String toggle) {
    this.title = title;
    this.settings = settings;
    this.toggle = toggle;
  }

  /** It acts only when the wish has changed, so a user who switches the effect is left alone. */
  void show(Map<String, String> wanted) {
    if (shown.equals(Optional.of(wanted))) {
      return;
    }
    shown = Optional.of(wanted);
    problem = Optional.empty();
    try {
      if (!wanted.isEmpty()) {
        settings.borrow(wanted, settings.read(), toggle);
      } else if (!settings.isEmpty()) {
        settings.giveBack(settings.read(), toggle);
      }
    } catch (IOException e) {
      problem = Optional.of("cannot set KWin's " + title + " effect: " + e.getMessage());
    }
  }

  /** The next {@link #show} looks at the effect afresh. */
  void forgetShown() {
    shown = Optional.empty();
    problem = Optional.empty();
  }

  Optional<String> problem() {
    return problem;
  }
}
