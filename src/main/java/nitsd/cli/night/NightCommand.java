package nitsd.cli.night;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import nitsd.config.Config;
import nitsd.config.ConfigFiles;
import nitsd.config.NightKeys;
import nitsd.control.Message;
import nitsd.control.NotRunning;
import nitsd.text.BadInput;
import nitsd.text.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code nitsd night}, which alone shows the status. */
@Command(
    name = "night",
    description = "Warm the screen's colours, now or on a schedule.",
    subcommands = {
      NightCommand.Status.class,
      NightCommand.On.class,
      NightCommand.Off.class,
      NightCommand.Toggle.class,
      NightCommand.Temperature.class,
      NightCommand.Schedule.class
    },
    footer = {
      "  nitsd night on",
      "  nitsd night temperature 3400",
      "  nitsd night schedule sunset"
    })
public final class NightCommand extends Setting {
  @Override
  List<String> lines(NightStatusText report) {
    return status(report);
  }

  private static List<String> status(NightStatusText report) {
    List<String> lines = new ArrayList<>();
    lines.addAll(List.of(report.night(), report.temperature(), report.schedule()));
    if (report.dims()) {
      lines.add(report.dimming());
    }
    lines.addAll(report.companions());
    return lines;
  }

  @Command(
      name = "status",
      description = "Show the settings, the companion and what it cannot show.",
      footer = "  nitsd night status --json")
  static final class Status extends Setting {
    @Override
    List<String> lines(NightStatusText report) {
      return status(report);
    }
  }

  /** The command's name is the switch's position. */
  abstract static class Switch extends Setting {
    @Override
    final Message request() throws IOException {
      return switching("night", "on", Position.valueOf(spec().name().toUpperCase(Locale.ROOT)));
    }

    @Override
    final List<String> lines(NightStatusText report) {
      return List.of(report.night());
    }
  }

  @Command(
      name = "on",
      description = "Switch it on until the next scheduled change.",
      footer = "  nitsd night on")
  static final class On extends Switch {}

  @Command(
      name = "off",
      description = "Switch it off until the next scheduled change.",
      footer = "  nitsd night off")
  static final class Off extends Switch {}

  @Command(
      name = "toggle",
      description = "Switch it the other way, as for a key binding.",
      footer = "  nitsd night toggle")
  static final class Toggle extends Switch {}

  @Command(
      name = "temperature",
      description = "Choose how warm it is.",
      footer = {
        "  nitsd night temperature 2596   The warmest",
        "  nitsd night temperature 2850   The default"
      })
  static final class Temperature extends Setting {
    @Parameters(
        paramLabel = "KELVIN",
        description = "From 2596 to 4082, unless [night] in the configuration gives another range.")
    private String kelvin;

    @Override
    Message request() throws IOException {
      if (!Values.isWhole(kelvin, "K")) {
        throw new BadInput(
            Printable.quoted(kelvin) + " is not a temperature in kelvin, such as 3400");
      }
      try {
        Message state = ask(statusRequest());
        return within((int) state.number("min_temperature"), (int) state.number("max_temperature"));
      } catch (NotRunning e) {
        // A value that the daemon would refuse is bad usage even while it is not running.
        Config config = ConfigFiles.load(root(), null);
        return within(config.get(NightKeys.MIN_TEMPERATURE), config.get(NightKeys.MAX_TEMPERATURE));
      }
    }

    private Message within(int min, int max) {
      return Message.request("night")
          .put("temperature", Values.whole("the temperature", kelvin, min, max, "K"));
    }

    @Override
    List<String> lines(NightStatusText report) {
      return List.of(report.temperature(), report.night());
    }
  }

  @Command(
      name = "schedule",
      description = "Choose when it switches itself.",
      footer = {
        "  nitsd night schedule sunset       From sunset to sunrise",
        "  nitsd night schedule 22:00 06:30  At fixed local times",
        "  nitsd night schedule fixed        At the times last given",
        "  nitsd night schedule none"
      })
  static final class Schedule extends Setting {
    @Parameters(
        paramLabel = "WHEN",
        arity = "1..*",
        description = "none, sunset, fixed, or the times to switch on and off.")
    private List<String> words;

    @Override
    Message request() {
      String all = String.join(" ", words).strip().toLowerCase(Locale.ROOT);
      Message request = Message.request("night");
      if (List.of("none", "sunset", "fixed").contains(all)) {
        return request.put("schedule", all);
      }
      String[] times = all.replaceFirst("^fixed ", "").split(" to | ?- ?| +(?![ap]m)", -1);
      if (times.length != 2) {
        throw new BadInput("a schedule is none, sunset, or two times such as 22:00 06:00");
      }
      String from = Values.time(times[0]);
      String to = Values.time(times[1]);
      if (from.equals(to)) {
        throw new BadInput("the two times must differ. To keep it on, use: nitsd night on");
      }
      return request.put("schedule", "fixed").put("from", from).put("to", to);
    }

    @Override
    List<String> lines(NightStatusText report) {
      return List.of(report.schedule(), report.night());
    }
  }
}
