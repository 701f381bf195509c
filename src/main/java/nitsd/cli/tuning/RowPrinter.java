package nitsd.cli.tuning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.util.List;
import java.util.OptionalDouble;
import nitsd.control.Message;
import nitsd.curve.Slider;
import nitsd.policy.Decision;
import nitsd.text.EnumNames;
import nitsd.text.Numbers;
import nitsd.trace.Replay;

/**
 * Prints a replay's changes and answers.
 *
 * @param beforeRow makes room on a terminal
 */
record RowPrinter(PrintStream out, Format format, Runnable beforeRow) implements Replay.Listener {
  enum Format {
    CSV,
    CSV_WITH_REASONS,
    JSON,
    NONE
  }

  void header() {
    if (format == Format.CSV || format == Format.CSV_WITH_REASONS) {
      print(
          "time_ms,kind,ambient_lux,brightness"
              + (format == Format.CSV ? "" : ",percent,reason,modifiers"));
    }
  }

  @Override
  public void on(
      long timeMs,
      boolean query,
      OptionalDouble lux,
      OptionalDouble brightness,
      Decision decision) {
    String kind = query ? "query" : "change";
    if (format == Format.JSON) {
      print(
          new Message()
              .put("time_ms", timeMs)
              .put("kind", kind)
              .put("ambient_lux", lux, 4)
              .put("brightness", brightness, 6)
              .put("percent", percent(brightness), 2)
              .put("reason", EnumNames.of(decision.reason()))
              .putTexts("modifiers", modifiers(decision))
              .toString());
    } else if (format != Format.NONE) {
      String row = timeMs + "," + kind + "," + cell(lux, 4) + "," + cell(brightness, 6);
      print(format == Format.CSV ? row : row + "," + reasons(brightness, decision));
    }
  }

  private static String reasons(OptionalDouble brightness, Decision decision) {
    return String.join(
        ",",
        cell(percent(brightness), 2),
        EnumNames.of(decision.reason()),
        String.join(" ", modifiers(decision)));
  }

  private static List<String> modifiers(Decision decision) {
    return decision.steps().stream().map(step -> EnumNames.of(step.modifier())).toList();
  }

  private static OptionalDouble percent(OptionalDouble brightness) {
    return brightness.isEmpty()
        ? brightness
        : OptionalDouble.of(Slider.percent(brightness.getAsDouble()));
  }

  private static String cell(OptionalDouble value, int decimals) {
    return value.isEmpty() ? "" : Numbers.fixed(value.getAsDouble(), decimals);
  }

  /** As bytes, since printing text goes through an encoder and two buffers. */
  private void print(String row) {
    beforeRow.run();
    byte[] bytes = (row + "\n").getBytes(UTF_8);
    out.write(bytes, 0, bytes.length);
  }
}
