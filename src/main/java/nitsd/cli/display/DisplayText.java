package nitsd.cli.display;

import java.util.ArrayList;
import java.util.List;
import nitsd.control.Message;
import nitsd.text.Numbers;
import nitsd.text.Printable;
import nitsd.text.Wrap;

/** The daemon's list of screens in words. */
public final class DisplayText {
  private static final List<String> HEADINGS =
      List.of("NAME", "PORT", "BRIGHTNESS", "STATE", "WRITES IN 24 H");

  private DisplayText() {}

  /** A row for each screen, and then what their owner may want to do. */
  static List<String> table(List<Message> screens, int columns) {
    if (screens.isEmpty()) {
      return List.of("No screen was found. For causes and remedies, run: nitsd doctor");
    }
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    screens.forEach(screen -> rows.add(cells(screen)));
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        int column = i;
        int width = rows.stream().mapToInt(other -> other.get(column).length()).max().orElse(0);
        line.append(row.get(i)).append(" ".repeat(width - row.get(i).length() + 2));
      }
      lines.add(line.toString().stripTrailing());
    }
    List<String> notes = notes(screens);
    if (!notes.isEmpty()) {
      lines.add("");
      notes.forEach(note -> lines.addAll(Wrap.lines(note, columns)));
    }
    return lines;
  }

  private static boolean isCounted(Message screen) {
    return screen.has("total_writes") && screen.flag("enabled");
  }

  private static List<String> cells(Message screen) {
    return List.of(
        Printable.of(screen.text("name")),
        screen.has("port") ? Printable.of(screen.text("port")) : "",
        screen.has("percent") ? percent(screen) : "",
        state(screen),
        isCounted(screen) ? writes(screen) : "");
  }

  private static List<String> notes(List<Message> screens) {
    List<String> notes = new ArrayList<>();
    for (Message screen : screens) {
      if (screen.has("problem") && !screen.has("backlight")) {
        String why = screen.text("name") + " cannot be driven: " + screen.text("problem");
        notes.add(Printable.of(why) + ". For the remedy, run: nitsd doctor");
      }
    }
    if (screens.stream().anyMatch(DisplayText::isCounted)) {
      notes.add(
          "A monitor's memory can wear, so the light moves it sparingly. Your own changes do not count."
              + " To ask about one, run: nitsd why --display NAME");
    }
    screens.stream()
        .filter(screen -> screen.text("state").equals("left-alone") && !screen.has("problem"))
        .findFirst()
        .map(screen -> Printable.of(screen.text("name")))
        .ifPresent(name -> notes.add("To let nitsd drive it, run: nitsd display enable " + name));
    return notes;
  }

  static String percent(Message screen) {
    return Numbers.fixed(screen.number("percent"), 0) + " %";
  }

  /** A few words that can follow "it is". */
  public static String state(Message screen) {
    return switch (screen.text("state")) {
      case "left-alone" -> "left alone";
      case "backlight" -> "set through " + Printable.of(screen.text("backlight"));
      case "driven" ->
          screen.flag("through_desktop", false) ? "driven through the desktop" : "driven";
      case "asleep" -> "powered down";
      case "starting" -> "yet to answer";
      case "failed" -> "not working";
      default -> Printable.of(screen.text("state"));
    };
  }

  /** Such as "3 of 50 automatic (812 ever)". */
  public static String writes(Message screen) {
    return Numbers.fixed(screen.number("automatic_writes"), 0)
        + " of "
        + Numbers.fixed(screen.number("write_budget"), 0)
        + " automatic ("
        + Numbers.fixed(screen.number("total_writes"), 0)
        + " ever)";
  }
}
