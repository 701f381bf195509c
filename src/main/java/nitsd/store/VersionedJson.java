package nitsd.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import nitsd.text.BadInput;
import nitsd.text.Encoding;

/** The form of every stored file: one JSON object with a whole-number {@code version}. */
public final class VersionedJson {
  /** The most that is read. The daemon's heap is small, and no file of ours comes near it. */
  public static final int MAX_BYTES = 128 * 1024;

  public static final String VERSION = "version";

  private VersionedJson() {}

  /**
   * The format's version. It reads no further than that, as a newer format may break our limits.
   *
   * @throws BadInput if there is none
   */
  public static int version(byte[] bytes) {
    try (JsonReader reader = reader(bytes)) {
      if (reader.peek() == JsonToken.BEGIN_OBJECT) {
        reader.beginObject();
        while (reader.hasNext()) {
          if (reader.nextName().equals(VERSION) && reader.peek() == JsonToken.NUMBER) {
            return wholeVersion(reader.nextDouble());
          }
          reader.skipValue();
        }
      }
    } catch (IOException | NumberFormatException e) {
      throw malformed(e);
    }
    throw new BadInput("it has no \"" + VERSION + "\" number");
  }

  private static int wholeVersion(double version) {
    if (version < 1 || version != Math.rint(version)) {
      throw new BadInput("\"" + VERSION + "\" must be a whole number from 1");
    }
    return (int) version;
  }

  /**
   * The whole object.
   *
   * @throws BadInput if it is too large or is not one JSON object
   */
  public static JsonObject parse(byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw new BadInput("it is larger than the limit of " + MAX_BYTES / 1024 + " KiB");
    }
    try (JsonReader reader = reader(bytes)) {
      JsonElement parsed = JsonParser.parseReader(reader);
      if (parsed.isJsonObject() && reader.peek() == JsonToken.END_DOCUMENT) {
        return parsed.getAsJsonObject();
      }
    } catch (IOException | JsonParseException e) {
      throw malformed(e);
    }
    throw new BadInput("it is not a JSON object");
  }

  private static JsonReader reader(byte[] bytes) {
    return StrictJson.reader(new String(bytes, Encoding.of(bytes)));
  }

  /** Keeps the place from the parser's message, whose other words are for programmers. */
  private static BadInput malformed(Exception cause) {
    String message = String.valueOf(cause.getMessage());
    int start = message.indexOf(" at line ");
    int end = message.indexOf(" path ", start);
    String fault = StrictJson.nestingFault(cause).orElse("it is not valid JSON");
    return new BadInput(fault + (start < 0 || end < 0 ? "" : message.substring(start, end)));
  }
}
