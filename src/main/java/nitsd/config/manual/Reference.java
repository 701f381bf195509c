package nitsd.config.manual;

import java.util.List;
import java.util.Locale;
import nitsd.config.ConfigFiles;
import nitsd.config.Key;
import nitsd.config.toml.TomlLimits;
import nitsd.text.Wrap;

/** The configuration's reference, as Markdown and as a manual page. */
public final class Reference {
  private static final int MARKDOWN_WIDTH = 100;

  /** Paragraphs may hold `code`. One with line breaks is an example, and is set as it is. */
  private record Section(String title, List<String> paragraphs) {}

  private static final List<Section> SECTIONS =
      List.of(
          new Section(
              "Files",
              List.of(
                  "nitsd reads `/etc/nitsd/config.toml` if it exists, or the file given with"
                      + " `--config`, and then `/etc/nitsd/config.d/*.toml` in the order of their"
                      + " names. The last file to set a key wins, and replaces a list whole. Every"
                      + " key is optional. `nitsd replay --config FILE` reads that file alone.",
                  """
                  # /etc/nitsd/config.d/calm.toml
                  [filter]
                  darken_after_ms = 20000
                  """,
                  "`nitsd config check` finds mistakes, `nitsd config show` lists each value and"
                      + " where it came from, and `nitsd config default` prints a commented file to"
                      + " start from. `nitsd reload` applies a change; after a mistake, the daemon"
                      + " keeps the settings that it has.")),
          new Section(
              "Syntax",
              List.of(
                  "The files are TOML. `filter.darken_after_ms = 20000` above the first table means"
                      + " the same as the example. A list may mix whole and decimal numbers. A time"
                      + " of day is `22:30` or `22:30:00`, with or without quotes. A name of your own"
                      + " that has a dot or a star in it needs quotes, as in `[apps.\"org.mpv\"]`.",
                  "A file may be UTF-8, UTF-16 or UTF-32, with any line ends, and its comments may"
                      + " be in any character set. An unknown key, a value out of range, or a key"
                      + " or table that appears twice in one file is refused with its line.",
                  "A `brightness` is linear, from 0 to 1. A `percent` is a place on the perceptual"
                      + " slider, from 0 to 100, as `nitsd status` shows it.")),
          new Section(
              "Limits",
              List.of(
                  "A file may have "
                      + (TomlLimits.FILE_BYTES >> 20)
                      + " MiB, a line "
                      + TomlLimits.LINE_LENGTH
                      + " characters, a text "
                      + TomlLimits.TEXT_LENGTH
                      + " characters and a list "
                      + TomlLimits.LIST_ITEMS
                      + " items. Tables and lists may nest "
                      + TomlLimits.NESTING
                      + " deep. There may be "
                      + ConfigFiles.MAX_DROP_INS
                      + " drop-ins, and "
                      + TomlLimits.STATEMENTS
                      + " keys in all.")));

  private Reference() {}

  public static String markdown() {
    StringBuilder out = new StringBuilder("# Configuration\n\n");
    out.append("<!-- Written by `nitsd config reference` from the keys in nitsd.config. -->\n\n");
    out.append("The [guide](../guide.md#when-it-is-wrong) starts from what bothers you.\n");
    for (Section section : SECTIONS) {
      out.append("\n## ").append(section.title()).append('\n');
      for (String paragraph : section.paragraphs()) {
        String example = "```toml\n" + paragraph + "```";
        String prose = String.join("\n", Wrap.lines(paragraph, MARKDOWN_WIDTH));
        out.append('\n').append(paragraph.contains("\n") ? example : prose).append('\n');
      }
    }
    out.append("\n## Keys\n");
    TomlLayout.byTable(Entry.keys())
        .forEach(
            (table, keys) -> {
              out.append(table.isEmpty() ? "" : "\n### `[" + table + "]`\n");
              out.append("\n| Key | Meaning | Default |\n|---|---|---|\n");
              keys.forEach(key -> out.append(row(key)));
            });
    return out.toString();
  }

  private static String row(Key<?> key) {
    List<String> cells =
        List.of("`" + key.lastName() + "`", brief(Entry.meaning(key)), Entry.defaults(key));
    return "| "
        + String.join(" | ", cells.stream().map(cell -> cell.replace("|", "\\|")).toList())
        + " |\n";
  }

  /** In a table, a key's name and its default already show what kind of value it takes. */
  private static String brief(String meaning) {
    return meaning
        .replace(" Either true or false.", "")
        .replaceFirst("A (whole )?number (of milliseconds )?from", "From");
  }

  /** The page nitsd.toml(5). */
  public static String roff(String version) {
    StringBuilder out = new StringBuilder(".TH NITSD.TOML 5 \"\" \"nitsd " + version + "\"");
    out.append(" \"File Formats\"\n.nh\n.ad l\n.SH NAME\nnitsd.toml \\- configuration of nitsd\n");
    for (Section section : SECTIONS) {
      out.append(".SH ").append(section.title().toUpperCase(Locale.ROOT)).append('\n');
      for (String paragraph : section.paragraphs()) {
        boolean example = paragraph.contains("\n");
        out.append(paragraph.equals(section.paragraphs().get(0)) ? "" : ".PP\n");
        out.append(example ? ".RS\n.nf\n" + troff(paragraph) + ".fi\n.RE" : troff(paragraph));
        out.append('\n');
      }
    }
    out.append(".SH KEYS\n");
    TomlLayout.byTable(Entry.keys())
        .forEach(
            (table, keys) -> {
              out.append(table.isEmpty() ? "" : ".SS [" + troff(table) + "]\n");
              for (Key<?> key : keys) {
                out.append(".TP\n.B ").append(troff(key.lastName())).append('\n');
                out.append(troff(Entry.meaning(key))).append("\n.br\nDefault: ");
                out.append(troff(Entry.defaults(key))).append('\n');
              }
            });
    return out.append(".SH SEE ALSO\n.BR nitsd (1)\n").toString();
  }

  private static String troff(String text) {
    return text.replace("\\", "\\e")
        .replace("-", "\\-")
        .replace("\"", "\\(dq")
        .replaceAll("`([^`]*)`", "\\\\fB$1\\\\fR")
        .replaceAll("(?m)^(?=[.'])", "\\\\&");
  }
}
