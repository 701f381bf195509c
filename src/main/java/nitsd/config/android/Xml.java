package nitsd.config.android;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import nitsd.text.BadInput;
import nitsd.text.Encoding;
import nitsd.text.Printable;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML into elements. A document type is refused, so no entity is ever defined or fetched. */
final class Xml extends DefaultHandler {
  static final int MAX_BYTES = 2 << 20;
  static final int MAX_NESTING = 32;
  static final int MAX_ELEMENTS = 40_000;

  private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
  private static final List<String> KEPT_ATTRIBUTES =
      List.of("name", "product", "interpolation", "enabled");
  private static final Pattern DECLARATION = Pattern.compile("\\s*<\\?xml\\s[^>]*>");

  private final String file;
  private final Deque<Element> open = new ArrayDeque<>();
  private @Nullable Locator locator;
  private int count;

  private Xml(String file) {
    this.file = file;
    open.push(new Element(file, 1, "", Map.of()));
  }

  /** The root element. */
  static Element parse(String file, byte[] bytes) {
    Xml handler = new Xml(file);
    try {
      parser().parse(new InputSource(new StringReader(text(file, bytes))), handler);
    } catch (SAXParseException e) {
      String problem = String.valueOf(e.getMessage());
      throw BadInput.at(
          file,
          Math.max(1, e.getLineNumber()),
          problem.contains(NO_DOCTYPE)
              ? "a DOCTYPE is refused, since its entities could read other files; remove it"
              : "this is not well-formed XML: "
                  + Printable.of(problem.substring(0, Math.min(200, problem.length()))));
    } catch (SAXException | IOException e) {
      throw new BadInput(file + ": this is not well-formed XML");
    }
    return handler.open.getLast().children.get(0);
  }

  /**
   * Only ASCII matters to the import, so the declaration is dropped: an editor often leaves it
   * naming an encoding that the file no longer has.
   */
  private static String text(String file, byte[] bytes) {
    if (bytes.length == 0) {
      throw new BadInput(file + ": the file is empty");
    }
    String text = new String(bytes, Encoding.of(bytes));
    if (text.startsWith("\3\b") || text.startsWith("ABX\0") || text.startsWith("PK\3\4")) {
      throw new BadInput(
          file + ": this is compiled or packed; decode it first, with apktool or abx2xml");
    }
    text = text.replace((char) 0xfeff, ' ').replace((char) 0xa0, ' ');
    Matcher declaration = DECLARATION.matcher(text);
    return declaration.lookingAt()
        ? declaration.group().replaceAll("\\S", "") + text.substring(declaration.end())
        : text;
  }

  private static SAXParser parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature(NO_DOCTYPE, true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's XML parser lacks a standard feature", e);
    }
  }

  @Override
  public void setDocumentLocator(Locator place) {
    locator = place;
  }

  @Override
  public void startElement(String uri, String local, String tag, Attributes attributes) {
    Map<String, String> kept = new HashMap<>();
    for (String name : KEPT_ATTRIBUTES) {
      if (attributes.getValue(name) != null) {
        kept.put(name, attributes.getValue(name));
      }
    }
    Element element =
        new Element(file, locator == null ? 1 : locator.getLineNumber(), tag, Map.copyOf(kept));
    if (open.size() > MAX_NESTING) {
      throw element.fault("the nesting is deeper than the limit of " + MAX_NESTING);
    }
    if (++count > MAX_ELEMENTS) {
      throw element.fault("the file is past the limit of " + MAX_ELEMENTS + " elements");
    }
    open.getFirst().children.add(element);
    open.push(element);
  }

  @Override
  public void endElement(String uri, String local, String tag) {
    open.pop();
  }

  @Override
  public void characters(char[] text, int start, int length) {
    if (open.getFirst().children.isEmpty()) {
      open.getFirst().content.append(text, start, length);
    }
  }
}
