package nitsd.cli.night;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import nitsd.control.Message;
import nitsd.night.ColorSettings;
import nitsd.night.Effect;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code nitsd color}, which alone shows the status. */
@Command(
    name = "color",
    description = "The white point, grayscale, saturation, inversion and extra dimming.",
    subcommands = {
      ColorCommand.Status.class,
      ColorCommand.White.class,
      ColorCommand.Grayscale.class,
      ColorCommand.Saturation.class,
      ColorCommand.Invert.class,
      ColorCommand.ExtraDim.class,
      ColorCommand.Reset.class
    },
    footer = {"  nitsd color grayscale on", "  nitsd color saturation 60", "  nitsd color reset"})
public final class ColorCommand extends Setting {
  @Override
  List<String> lines(NightStatusText report) {
    return status(report);
  }

  private static List<String> status(NightStatusText report) {
    List<String> lines = new ArrayList<>();
    for (Effect effect : Effect.values()) {
      lines.add(report.color(effect));
    }
    lines.addAll(report.companions());
    return lines;
  }

  @Command(
      name = "status",
      description = "Show the settings, the companion and what it cannot show.",
      footer = "  nitsd color status --json")
  static final class Status extends Setting {
    @Override
    List<String> lines(NightStatusText report) {
      return status(report);
    }
  }

  /** An effect that is either on or off. */
  abstract static class Switch extends Setting {
    private final Effect effect;

    @Parameters(paramLabel = "on|off|toggle", arity = "0..1", description = "The default is on.")
    private Position position = Position.ON;

    Switch(Effect effect) {
      this.effect = effect;
    }

    @Override
    final Message request() throws IOException {
      return switching("color", effect.label(), position);
    }

    @Override
    final List<String> lines(NightStatusText report) {
      return List.of(report.color(effect));
    }
  }

  @Command(
      name = "grayscale",
      description = "Show everything in grays.",
      footer = "  nitsd color grayscale toggle")
  static final class Grayscale extends Switch {
    Grayscale() {
      super(Effect.GRAYSCALE);
    }
  }

  @Command(
      name = "invert",
      description = "Swap light and dark, and keep the hues.",
      footer = "  nitsd color invert on")
  static final class Invert extends Switch {
    Invert() {
      super(Effect.INVERT);
    }
  }

  @Command(
      name = "white",
      description = "Make white warmer or cooler. Night light and inversion suspend it.",
      footer = {"  nitsd color white 5500", "  nitsd color white off"})
  static final class White extends Setting {
    private static final int MIN = ColorSettings.MIN_WHITE_KELVIN;
    private static final int MAX = ColorSettings.MAX_WHITE_KELVIN;

    @Parameters(
        paramLabel = "KELVIN|off",
        description = "From " + MIN + " to " + MAX + ". Most panels' own white is near 6500.")
    private String kelvin;

    @Override
    Message request() {
      int value = kelvin.equals("off") ? 0 : Values.whole("the white point", kelvin, MIN, MAX, "K");
      return Message.request("color").put("white", value);
    }

    @Override
    List<String> lines(NightStatusText report) {
      return List.of(report.color(Effect.WHITE));
    }
  }

  @Command(
      name = "saturation",
      description = "Tone the colours down.",
      footer = "  nitsd color saturation 60")
  static final class Saturation extends Setting {
    @Parameters(paramLabel = "PERCENT", description = "From 0, gray, to 100, unchanged.")
    private String percent;

    @Override
    Message request() {
      return Message.request("color")
          .put("saturation", Values.whole("saturation", percent, 0, 100, "%"));
    }

    @Override
    List<String> lines(NightStatusText report) {
      return List.of(report.color(Effect.SATURATION));
    }
  }

  @Command(
      name = "extra-dim",
      description = "Darken the picture below the backlight's lowest level.",
      footer = {"  nitsd color extra-dim 50", "  nitsd color extra-dim off"})
  static final class ExtraDim extends Setting {
    private static final int DEFAULT_STRENGTH = 50;

    @Parameters(
        paramLabel = "STRENGTH|on|off",
        description = "From 25 to 90. On is " + DEFAULT_STRENGTH + ".")
    private String strength;

    @Override
    Message request() {
      int min = ColorSettings.MIN_EXTRA_DIM;
      int value =
          switch (strength) {
            case "on" -> DEFAULT_STRENGTH;
            case "off", "0" -> 0;
            default ->
                Values.whole("the strength", strength, min, ColorSettings.MAX_EXTRA_DIM, "%");
          };
      return Message.request("color").put("extra_dim", value);
    }

    @Override
    List<String> lines(NightStatusText report) {
      return List.of(report.color(Effect.EXTRA_DIM));
    }
  }

  @Command(
      name = "reset",
      description = "Switch all of these off. Night light stays as it is.",
      footer = "  nitsd color reset")
  static final class Reset extends Setting {
    @Override
    Message request() {
      Message request = Message.request("color").put("saturation", 100).put("extra_dim", 0);
      return request.put("white", 0).put("grayscale", false).put("invert", false);
    }

    @Override
    List<String> lines(NightStatusText report) {
      return status(report);
    }
  }
}
