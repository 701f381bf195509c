package nitsd.desktop.tray;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nitsd.control.Message;
import nitsd.control.StatusSummary;
import nitsd.text.Numbers;

/**
 * What the tray shows of the daemon's status.
 *
 * @param status empty while the daemon is not running
 */
public record TrayContent(Optional<Message> status, boolean nightLight) {
  private static final int MAX_LABEL_LENGTH = 60;

  /** Every menu has the same rows in the same order, so that hosts can update it in place. */
  List<MenuRow> rows() {
    boolean runs = status.isPresent();
    boolean auto = is("mode", "auto");
    boolean paused = runs && status.get().has("pause_left_s");
    Optional<String> problem = problems().stream().findFirst();
    return List.of(
        MenuRow.text(headline()),
        MenuRow.text(problem.map(TrayContent::label).orElse("")).shownIf(problem.isPresent()),
        MenuRow.text("For the remedy, run: nitsd doctor").shownIf(problem.isPresent()),
        MenuRow.SEPARATOR,
        MenuRow.checkBox(
                "Automatic brightness",
                auto,
                Message.request("mode").put("mode", auto ? "manual" : "auto"))
            .enabledIf(runs),
        MenuRow.checkBox("Pause for an hour", paused, Message.request(paused ? "resume" : "pause"))
            .enabledIf(auto),
        MenuRow.checkBox("Night light", nightLight, Message.request("night").put("on", !nightLight))
            .enabledIf(runs),
        MenuRow.action("Forget the last lesson", Message.request("forget")).enabledIf(runs),
        MenuRow.SEPARATOR,
        MenuRow.action("Hide this icon", Message.request("tray").put("tray", false))
            .enabledIf(runs));
  }

  TrayIcon icon() {
    return new TrayIcon(is("mode", "auto") && !is("reason", "paused"), !problems().isEmpty());
  }

  /** Hosts read it as markup. */
  String toolTip() {
    List<String> lines = new ArrayList<>(List.of(headline()));
    lines.addAll(problems());
    return String.join("\n", lines).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private String headline() {
    if (status.isEmpty()) {
      return "Brightness unknown";
    }
    Message known = status.get();
    return StatusSummary.lasting(known)
        + (known.has("ambient_lux")
            ? ", in " + Numbers.brief(known.number("ambient_lux")) + " lux"
            : "");
  }

  private List<String> problems() {
    return status.map(StatusSummary::problems).orElse(List.of("the daemon is not running"));
  }

  private boolean is(String field, String value) {
    return status.isPresent() && status.get().text(field).equals(value);
  }

  /** A menu is as wide as its longest row, and the tool tip has the whole text. */
  private static String label(String problem) {
    String text = "Problem: " + problem;
    return text.codePointCount(0, text.length()) <= MAX_LABEL_LENGTH
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_LABEL_LENGTH - 1)) + "…";
  }
}
