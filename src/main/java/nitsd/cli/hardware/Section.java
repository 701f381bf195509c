package nitsd.cli.hardware;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import nitsd.cli.hardware.Finding.Severity;

/** The findings on one topic. What was found before a device hung is still there to report. */
final class Section {
  private final String id;
  private final String title;
  private final List<Finding> findings = new CopyOnWriteArrayList<>();

  Section(String id, String title) {
    this.id = id;
    this.title = title;
  }

  String id() {
    return id;
  }

  String title() {
    return title;
  }

  List<Finding> findings() {
    return List.copyOf(findings);
  }

  void info(String kind, String text) {
    findings.add(new Finding(Severity.INFO, kind, text, ""));
  }

  void ok(String kind, String text) {
    findings.add(new Finding(Severity.OK, kind, text, ""));
  }

  void warning(String kind, String text, String remedy) {
    findings.add(new Finding(Severity.WARNING, kind, text, remedy));
  }

  void fault(String kind, String text, String remedy) {
    findings.add(new Finding(Severity.FAULT, kind, text, remedy));
  }

  /** Runs a check on a thread that may be left behind, and returns what waits for it. */
  Running start(Consumer<Section> check) {
    Thread thread = new Thread(() -> check.accept(this), id);
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler(
        (failed, e) -> fault("internal", "This check failed: " + e, "Please report it."));
    thread.start();
    return new Running(this, thread);
  }

  record Running(Section section, Thread thread) {
    /** Waits until this {@link System#nanoTime}, and reports the check as stuck after that. */
    void finishBy(long deadlineNs) throws InterruptedException {
      thread.join(Math.max(1, (deadlineNs - System.nanoTime()) / 1_000_000));
      if (thread.isAlive()) {
        section.fault(
            "stuck",
            "A read did not return, so this part is incomplete.",
            "Look for errors of its driver:\njournalctl -k");
      }
    }
  }
}
