package nitsd.daemon;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import nitsd.curve.Curve;
import nitsd.device.backlight.ScaleInUse;
import nitsd.learn.Profile;
import nitsd.policy.Event;
import nitsd.policy.PolicyStatus;
import nitsd.policy.Preferences;

/** One user's stored files for one display, kept up to date with the display's policy. */
record DisplayFiles(
    int uid,
    String panelKey,
    Optional<ScaleInUse> scale,
    StoredFile<Scaled<Preferences>> preferences,
    StoredFile<Scaled<Profile>> profile) {
  /** Long enough that most bursts of presses are one write. */
  private static final long SAVE_WITHIN_MS = 2_000;

  /** Brings the files to the panel's scale, and gives what they hold then. */
  Event.UserLoaded load(Curve curve) {
    return new Event.UserLoaded(
        convert(preferences, Preferences::mapBrightness),
        convert(profile, (old, conversion) -> old.mapBrightness(conversion, curve)));
  }

  /** Anyone's profile for this panel, in the panel's scale. */
  Profile inScale(Scaled<Profile> stored, Curve curve) {
    return stored.convertedTo(scale, (old, to) -> old.mapBrightness(to, curve)).value();
  }

  private <T> T convert(StoredFile<Scaled<T>> file, BiFunction<T, DoubleUnaryOperator, T> map) {
    Scaled<T> converted = file.value().convertedTo(scale, map);
    if (!converted.equals(file.value())) {
      file.change(converted);
      file.saveWithin(SAVE_WITHIN_MS);
    }
    return converted.value();
  }

  /** That the user was content is not worth waking the disk: it goes out with the next write. */
  @SuppressWarnings("ReferenceEquality") // A profile is immutable, and replaced when it changes.
  void follow(PolicyStatus status) {
    if (!status.preferences().equals(preferences.value().value())) {
      preferences.change(preferences.value().with(status.preferences(), scale));
      preferences.saveWithin(SAVE_WITHIN_MS);
    }
    Profile before = profile.value().value();
    Profile now = status.profile();
    if (now != before) {
      profile.change(profile.value().with(now, scale));
      if (now.adjustment() != before.adjustment()
          || !now.corrections().equals(before.corrections())) {
        profile.saveWithin(SAVE_WITHIN_MS);
      }
    }
  }
}
