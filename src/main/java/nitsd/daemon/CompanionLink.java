package nitsd.daemon;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import nitsd.control.Message;
import nitsd.night.Effect;
import nitsd.text.Printable;
import org.jspecify.annotations.Nullable;

/** What one companion was last told, and what it last reported. */
final class CompanionLink {
  private static final int MAX_TEXT_LENGTH = 500;

  private record Report(
      String backend,
      List<String> canShow,
      List<String> showing,
      @Nullable String limitation,
      @Nullable String problem,
      boolean focus,
      boolean idleness,
      long revision) {}

  private Report report = new Report("", List.of(), List.of(), null, null, false, false, -1);
  private Message orders = new Message();
  private long revision;

  /** Takes the whole report, or nothing if a field is wrong. */
  void hear(Message fields) {
    List<String> canShow = allEffects();
    canShow.retainAll(fields.texts("can_show"));
    List<String> showing = new ArrayList<>(canShow);
    if (fields.has("problem")) {
      showing.removeAll(fields.has("failing") ? fields.texts("failing") : canShow);
    }
    report =
        new Report(
            brief(fields.text("backend")),
            canShow,
            showing,
            fields.has("limitation") ? brief(fields.text("limitation")) : null,
            fields.has("problem") ? brief(fields.text("problem")) : null,
            fields.flag("focus", false),
            fields.flag("idleness", false),
            fields.has("revision") ? (long) fields.number("revision") : -1);
  }

  /** Takes these orders as a new revision if they differ or must be repeated, and says if so. */
  boolean order(Message next, boolean repeat) {
    boolean news = repeat || !next.put("revision", revision).json().equals(orders.json());
    if (news) {
      orders = next.put("revision", ++revision);
    }
    return news;
  }

  Message orders() {
    return orders;
  }

  /** The effects that reach the screen when they are on. */
  List<String> showing() {
    return report.showing();
  }

  Message status() {
    List<String> cannotShow = allEffects();
    cannotShow.removeAll(report.canShow());
    return new Message()
        .put("backend", report.backend())
        .putTexts("cannot_show", cannotShow)
        .put("limitation", report.limitation())
        .put("problem", report.problem())
        .put("focus", report.focus())
        .put("idleness", report.idleness())
        .put("applied", report.revision() == revision);
  }

  private static List<String> allEffects() {
    return Effect.labels(EnumSet.allOf(Effect.class));
  }

  private static String brief(String text) {
    return Printable.of(text.substring(0, Math.min(text.length(), MAX_TEXT_LENGTH)));
  }
}
