package nitsd.device.sensor;

import java.util.Collection;
import java.util.Optional;

/**
 * One IIO reading, as the name of its file describes it: {@code in_illuminance0_both_raw} has the
 * type illuminance, the index 0 and the modifier both.
 *
 * @param processed whether the file ends in {@code _input}, and so needs no offset or scale
 */
public record Channel(String type, String index, String modifier, boolean processed) {
  /** How well a channel stands for the light that a person sees, best first. */
  enum Quality {
    LUX,
    SCALED_LUX,
    BROADBAND_ILLUMINANCE,
    BROADBAND_INTENSITY,
    GREEN,
    USELESS;

    boolean calibrated() {
      return this == LUX || this == SCALED_LUX;
    }

    boolean isUseless() {
      return this == USELESS;
    }
  }

  /** The channel that a file holds, or empty for a setting such as {@code _input_target}. */
  static Optional<Channel> of(String file) {
    int last = file.lastIndexOf('_');
    String ending = file.substring(last + 1);
    boolean isReading = ending.equals("raw") || ending.equals("input");
    if (!isReading || !file.startsWith("in_") || last <= 3 || file.contains("__")) {
      return Optional.empty();
    }
    int typeEnd = file.indexOf('_', 3);
    int indexStart = typeEnd;
    while (Character.isDigit(file.charAt(indexStart - 1))) {
      indexStart--;
    }
    return Optional.of(
        new Channel(
            file.substring(3, indexStart),
            file.substring(indexStart, typeEnd),
            typeEnd == last ? "" : file.substring(typeEnd + 1, last),
            ending.equals("input")));
  }

  /** The best light channel among a device's files. */
  static Optional<Channel> bestForLight(Collection<String> files) {
    Channel best = null;
    for (String file : files) {
      Channel channel = of(file).orElse(null);
      if (channel != null && !channel.quality().isUseless()) {
        best = best == null || channel.beats(best) ? channel : best;
      }
    }
    return Optional.ofNullable(best);
  }

  Quality quality() {
    boolean illuminance = type.equals("illuminance");
    if (!illuminance && !type.equals("intensity")) {
      return Quality.USELESS;
    }
    Quality lux = processed ? Quality.LUX : Quality.SCALED_LUX;
    return switch (modifier) {
      case "", "mean" -> illuminance ? lux : Quality.BROADBAND_INTENSITY;
      case "clear", "both" ->
          illuminance ? Quality.BROADBAND_ILLUMINANCE : Quality.BROADBAND_INTENSITY;
      case "green" -> Quality.GREEN;
      default -> Quality.USELESS;
    };
  }

  private boolean beats(Channel other) {
    if (quality() != other.quality()) {
      return quality().compareTo(other.quality()) < 0;
    }
    if (modifier.isEmpty() != other.modifier.isEmpty()) {
      return modifier.isEmpty();
    }
    return file().compareTo(other.file()) < 0;
  }

  /** What the channel's other attributes begin with. */
  String stem() {
    return "in_" + type + index + (modifier.isEmpty() ? "" : "_" + modifier);
  }

  String file() {
    return stem() + (processed ? "_input" : "_raw");
  }

  /** The file that gives this channel an attribute: its own, its type's or the device's. */
  Optional<String> attribute(String name, Collection<String> files) {
    String[] prefixes = {stem() + "_", "in_" + type + index + "_", "in_" + type + "_", "in_", ""};
    for (String prefix : prefixes) {
      if (files.contains(prefix + name)) {
        return Optional.of(prefix + name);
      }
    }
    return Optional.empty();
  }
}
