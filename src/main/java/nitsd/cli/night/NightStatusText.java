package nitsd.cli.night;

import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import nitsd.control.Message;
import nitsd.night.Effect;
import nitsd.text.Numbers;
import nitsd.text.Printable;

/** The daemon's answer to {@code night} or {@code color}, in words. */
record NightStatusText(Message state) {
  /** Whether every companion has acted on the last change. */
  boolean isApplied() {
    return state.parts("companions").stream().allMatch(companion -> companion.flag("applied"));
  }

  String night() {
    String text = state.flag("on") ? "on at " + whole("temperature") + " K" : "off";
    if (state.has("next_change")) {
      text += ", until " + nextChange();
    }
    return row("Night light", text + unseen(Effect.NIGHT));
  }

  private String nextChange() {
    OffsetDateTime change = OffsetDateTime.parse(state.text("next_change"));
    boolean soon = change.isBefore(OffsetDateTime.now(change.getOffset()).plusDays(1));
    return change.toLocalTime().truncatedTo(ChronoUnit.MINUTES)
        + (soon ? "" : " on " + change.toLocalDate());
  }

  String temperature() {
    return row("Temperature", whole("temperature") + " K");
  }

  String schedule() {
    String times = state.text("from") + " to " + state.text("to");
    return row(
        "Schedule",
        switch (state.text("schedule")) {
          case "fixed" -> times;
          case "sunset" ->
              state.has("latitude")
                  ? "sunset to sunrise at " + place()
                  : times + ", as no place is known for sunset";
          default -> "none";
        });
  }

  private String place() {
    double north = state.number("latitude");
    double east = state.number("longitude");
    return (Numbers.upTo(Math.abs(north), 1) + (north < 0 ? " S, " : " N, "))
        + (Numbers.upTo(Math.abs(east), 1) + (east < 0 ? " W" : " E"));
  }

  String color(Effect effect) {
    return switch (effect) {
      case NIGHT -> night();
      case WHITE -> row("White point", white());
      case SATURATION -> row("Saturation", whole("saturation") + " %" + unseen(effect));
      case GRAYSCALE -> row("Grayscale", onOrOff("grayscale") + unseen(effect));
      case EXTRA_DIM ->
          row(
              "Extra dim",
              whole("extra_dim") == 0 ? "off" : whole("extra_dim") + " %" + unseen(effect));
      case INVERT -> row("Invert", onOrOff("invert") + unseen(effect));
    };
  }

  private String white() {
    if (whole("white") == 0) {
      return "off";
    }
    String suspender = state.flag("on") ? "night light" : "inversion";
    return whole("white")
        + " K"
        + (state.flag("white_suspended") ? ", suspended by " + suspender : unseen(Effect.WHITE));
  }

  boolean dims() {
    return whole("dim_after_seconds") > 0;
  }

  String dimming() {
    int seconds = whole("dim_after_seconds");
    String time = seconds % 60 == 0 ? seconds / 60 + " min" : seconds + " s";
    return row("Idle dimming", seconds == 0 ? "off" : "after " + time);
  }

  String tray() {
    return row("Tray icon", state.flag("tray", true) ? "on" : "off");
  }

  /** Each companion's back end and limits. */
  List<String> companions() {
    List<String> rows = new ArrayList<>();
    for (Message companion : state.parts("companions")) {
      rows.add(row("Companion", "connected, back end " + companion.text("backend")));
      if (!companion.texts("cannot_show").isEmpty()) {
        rows.add(row("Cannot show", String.join(", ", companion.texts("cannot_show"))));
        if (companion.has("limitation")) {
          rows.add(row("Because", companion.text("limitation")));
        }
      }
      boolean focus = companion.flag("focus");
      boolean idleness = companion.flag("idleness");
      if (focus || idleness) {
        rows.add(row("Reports", !focus ? "idleness" : idleness ? "focus, idleness" : "focus"));
      }
    }
    return rows.isEmpty() ? List.of(row("Companion", "not connected")) : rows;
  }

  /** Whether something is set that only a companion can carry out, and there is none. */
  boolean lacksCompanion() {
    boolean inUse = dims() || !state.texts("effects").isEmpty() || state.has("next_change");
    return inUse && state.parts("companions").isEmpty();
  }

  /** Whatever stands between the settings and the screen, with its remedy. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (state.text("schedule").equals("sunset") && !state.has("latitude")) {
      warnings.add(
          "the time zone names no place. For the real sunset, set location.latitude and"
              + " location.longitude in /etc/nitsd/config.toml");
    }
    if (state.has("storage_problem")) {
      warnings.add(Printable.of(state.text("storage_problem")));
    }

    if (lacksCompanion()) {
      warnings.add(
          """
          no companion is connected, so the screen does not change. Start one with:
            systemctl --user start nitsd-desktop
          or have your session run: nitsd desktop\
          """);
    }
    for (Message companion : state.parts("companions")) {
      String backend = "the back end " + Printable.of(companion.text("backend"));
      List<String> unable = companion.texts("cannot_show");
      unable.retainAll(state.texts("effects"));
      if (companion.has("problem")) {
        warnings.add(Printable.of(companion.text("problem")));
      }
      if (!unable.isEmpty() && !companion.text("backend").equals("none")) {
        String why =
            companion.has("limitation") ? ": " + Printable.of(companion.text("limitation")) : "";
        warnings.add(
            backend + " cannot show " + String.join(" or ", unable) + " on this display" + why);
      }
      if (dims() && !companion.flag("idleness")) {
        warnings.add("this desktop does not report idleness, so nitsd cannot dim by itself");
      }
    }
    return warnings;
  }

  private String unseen(Effect effect) {
    return state.texts("not_shown").contains(effect.label()) ? " (not shown)" : "";
  }

  private String onOrOff(String field) {
    return state.flag(field) ? "on" : "off";
  }

  private int whole(String field) {
    return (int) state.number(field);
  }

  private static String row(String label, String text) {
    return label + " ".repeat(14 - label.length()) + Printable.of(text);
  }
}
