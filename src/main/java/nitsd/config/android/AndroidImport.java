package nitsd.config.android;

import java.util.ArrayList;
import java.util.List;
import nitsd.config.CurveKeys;
import nitsd.config.manual.TomlLayout;
import nitsd.text.BadInput;
import nitsd.text.Printable;

/** Gathers one device's files, in any order, and writes a configuration that always loads. */
public final class AndroidImport {
  public static final int MAX_FILE_BYTES = Xml.MAX_BYTES;
  public static final int MAX_FILES = 16;

  /**
   * What the import came to.
   *
   * @param toml with the notes as comments at its end
   * @param notes sentences on what was left out or changed
   */
  public record Result(String toml, List<String> notes) {}

  private final ConfigDraft draft = new ConfigDraft();
  private final Resources resources = new Resources(draft);
  private final List<Element> displays = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  /** Takes a resource overlay or a display configuration. Of two of a kind, the later wins. */
  public void add(String name, byte[] xml) {
    String file = Printable.of(name);
    if (names.size() == MAX_FILES) {
      throw new BadInput(
          "there are more than the limit of " + MAX_FILES + " files; give one device's");
    }
    Element root = Xml.parse(file, xml);
    switch (root.tag) {
      case "resources" -> resources.add(root);
      case "displayConfiguration" -> displays.add(root);
      default ->
          throw root.fault(
              "the top element is "
                  + Printable.quoted(root.tag)
                  + "; give an overlay such as config.xml, with <resources>, or a"
                  + " display_id_*.xml, with <displayConfiguration>");
    }
    names.add(file);
  }

  public Result finish() {
    Tables tables = new Tables(draft);
    Overlay overlay = new Overlay(resources, draft, tables);
    overlay.read(
        displays.stream().anyMatch(root -> !root.all(DisplayConfiguration.PANEL).isEmpty()));
    new NightOverlay(resources, draft).read();
    displays.forEach(root -> new DisplayConfiguration(root, draft, tables).read());
    overlay.finish();
    if (draft.isEmpty()) {
      List<String> lines = new ArrayList<>(draft.notes());
      lines.add(0, String.join(", ", names) + ": found no brightness settings to import");
      throw new BadInput(String.join("\n", lines));
    }
    noteWhatIsMissing();
    List<String> shortNames =
        names.stream().map(name -> name.substring(name.lastIndexOf('/') + 1)).toList();
    List<String> lines =
        new ArrayList<>(TomlLayout.comment("Imported from " + String.join(", ", shortNames) + "."));
    lines.addAll(draft.lines());
    lines.add("");
    draft.notes().forEach(note -> lines.addAll(TomlLayout.comment(note)));
    return new Result(String.join("\n", lines).stripTrailing() + "\n", draft.notes());
  }

  private void noteWhatIsMissing() {
    if (!draft.has(CurveKeys.LUX)) {
      draft.note(
          "The files have no curve, so the preset's applies. The device's may be in its config.xml.");
    }
    if (draft.has(CurveKeys.PANEL_NITS)
        && draft.has(CurveKeys.BRIGHTNESS)
        && !draft.has(CurveKeys.NITS)) {
      draft.note(
          "The curve gives shares of the device's full brightness, so another screen gets the same shares and not the same nits.");
    } else if (draft.has(CurveKeys.PANEL_NITS)) {
      draft.note(
          "The [panel] table describes the device's screen. Remove its brightness and nits to use the curve on another.");
    } else if (draft.has(CurveKeys.NITS)) {
      draft.note(
          "The files have no panel table, so the preset's applies. The device's may be in its display_id_*.xml.");
    }
  }
}
