package nitsd.config.android;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import nitsd.text.BadInput;
import nitsd.text.Printable;

/** An XML element, which remembers whether the import had a use for it. */
final class Element {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d{1,30}(\\.\\d{0,60})?|\\.\\d{1,60})([eE][+-]?\\d{1,2})?[fF]?");
  private static final Pattern HEX = Pattern.compile("0[xX]\\p{XDigit}{1,8}");

  final String tag;
  final List<Element> children = new ArrayList<>();
  final StringBuilder content = new StringBuilder(0);
  boolean used;

  private final String file;
  private final int line;
  private final Map<String, String> attributes;

  Element(String file, int line, String tag, Map<String, String> attributes) {
    this.file = file;
    this.line = line;
    this.tag = tag;
    this.attributes = attributes;
  }

  /** The attribute's value, or the empty string. */
  String attribute(String name) {
    return attributes.getOrDefault(name, "").strip();
  }

  /** The text inside, without the spaces or quotes around it. */
  String text() {
    String text = content.toString().strip();
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  List<Element> all(String childTag) {
    return children.stream().filter(child -> child.tag.equals(childTag)).toList();
  }

  /** The first child with this tag, which then counts as used. */
  Optional<Element> take(String childTag) {
    Optional<Element> child = all(childTag).stream().findFirst();
    child.ifPresent(found -> found.used = true);
    return child;
  }

  /** The number in a child that must be there. */
  double numberIn(String childTag) {
    return take(childTag)
        .orElseThrow(() -> fault("<" + tag + "> needs a <" + childTag + ">"))
        .number(childTag);
  }

  /**
   * The number inside, in any form that Android's tools take. 300% is 3.
   *
   * @param name what to call it in a refusal
   */
  double number(String name) {
    String text = text();
    boolean percent = text.endsWith("%");
    String digits = percent ? text.substring(0, text.length() - 1) : text;
    if (HEX.matcher(digits).matches()) {
      return Integer.parseUnsignedInt(digits.substring(2), 16);
    }
    if (!DECIMAL.matcher(digits).matches()) {
      throw fault(name + " must be a number, such as 12 or 0.5, not " + Printable.quoted(text));
    }
    return Double.parseDouble(digits) / (percent ? 100 : 1);
  }

  BadInput fault(String message) {
    return BadInput.at(file, line, message);
  }
}
