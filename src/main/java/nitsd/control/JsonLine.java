package nitsd.control;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;

/**
 * Writes JSON on one line, exactly as gson would. Loading gson's writer compiles two regular
 * expressions and runs {@code String.format} 32 times, which is a tenth of {@code nitsd up}'s time.
 */
final class JsonLine {
  private final StringBuilder line = new StringBuilder();

  private JsonLine() {}

  static String of(JsonElement json) {
    JsonLine writer = new JsonLine();
    writer.value(json);
    return writer.line.toString();
  }

  private void value(JsonElement json) {
    String comma = "";
    if (json instanceof JsonObject object) {
      line.append('{');
      for (Map.Entry<String, JsonElement> field : object.entrySet()) {
        line.append(comma);
        text(field.getKey());
        line.append(':');
        value(field.getValue());
        comma = ",";
      }
      line.append('}');
    } else if (json instanceof JsonArray array) {
      line.append('[');
      for (JsonElement item : array) {
        line.append(comma);
        value(item);
        comma = ",";
      }
      line.append(']');
    } else if (json instanceof JsonPrimitive primitive && primitive.isString()) {
      text(primitive.getAsString());
    } else {
      line.append(json.isJsonNull() ? "null" : json.getAsString());
    }
  }

  private void text(String text) {
    line.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int named = "\"\\\b\f\n\r\t".indexOf(c);
      if (named >= 0) {
        line.append('\\').append("\"\\bfnrt".charAt(named));
      } else if (c < ' ' || c == 0x2028 || c == 0x2029) {
        line.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        line.append(c);
      }
    }
    line.append('"');
  }
}
