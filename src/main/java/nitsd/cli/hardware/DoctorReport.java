package nitsd.cli.hardware;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import nitsd.cli.hardware.Finding.Severity;
import nitsd.control.Message;
import nitsd.text.EnumNames;
import nitsd.text.Printable;
import nitsd.text.Wrap;

/** Doctor's findings, for people and as JSON. */
record DoctorReport(List<Section> sections) {
  private static final int MARGIN = 11;
  private static final int NARROWEST = 20;
  private static final int WIDEST = 100;

  long count(Severity severity) {
    return sections.stream()
        .flatMap(section -> section.findings().stream())
        .filter(finding -> finding.severity() == severity)
        .count();
  }

  Message json(String version) {
    List<Message> findings = new ArrayList<>();
    for (Section section : sections) {
      for (Finding finding : section.findings()) {
        findings.add(
            new Message()
                .put("topic", section.id())
                .put("level", EnumNames.of(finding.severity()))
                .put("id", finding.id())
                .put("text", finding.text())
                .put("remedy", finding.remedy().isEmpty() ? null : finding.remedy()));
      }
    }
    return new Message()
        .put("version", version)
        .put("faults", count(Severity.FAULT))
        .put("warnings", count(Severity.WARNING))
        .putParts("findings", findings);
  }

  void print(PrintStream out, int columns, boolean colour) {
    int width = Math.max(NARROWEST, Math.min(columns, WIDEST) - MARGIN);
    for (Section section : sections) {
      if (section.findings().isEmpty()) {
        continue;
      }
      out.println(painted(section.title(), "1", colour));
      for (Finding finding : section.findings()) {
        String mark = finding.severity() == Severity.INFO ? "" : EnumNames.of(finding.severity());
        paragraph(
            out,
            margin(mark, hue(finding.severity()), colour),
            Printable.of(finding.text()),
            width);
        paragraph(out, margin("remedy", "36", colour), finding.remedy(), width);
      }
      out.println();
    }
    out.println(summary());
  }

  private String summary() {
    long warnings = count(Severity.WARNING);
    return counted(count(Severity.FAULT), "fault")
        + (warnings == 0 ? "" : ", " + counted(warnings, "warning"))
        + ".";
  }

  private static String counted(long count, String noun) {
    return (count == 0 ? "No" : count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** What follows a line break in a remedy is a command, and stays whole for copying. */
  private static void paragraph(PrintStream out, String margin, String text, int width) {
    String[] parts = text.split("\n", 2);
    String left = margin;
    for (String line : Wrap.lines(Printable.of(parts[0]), width)) {
      out.println(left + line);
      left = " ".repeat(MARGIN);
    }
    if (parts.length > 1) {
      out.println(left + "  " + Printable.of(parts[1]));
    }
  }

  private static String margin(String word, String hue, boolean colour) {
    return "  "
        + painted(word, hue, colour && !word.isEmpty())
        + " ".repeat(MARGIN - 2 - word.length());
  }

  private static String hue(Severity severity) {
    return switch (severity) {
      case INFO, OK -> "32";
      case WARNING -> "33";
      case FAULT -> "1;31";
    };
  }

  private static String painted(String text, String hue, boolean colour) {
    return colour ? "\u001b[" + hue + "m" + text + "\u001b[0m" : text;
  }
}
