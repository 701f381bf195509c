package nitsd.control;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import nitsd.store.StrictJson;
import nitsd.text.BadInput;
import nitsd.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One JSON object: a request, a reply, or a part of either. Each getter throws {@link BadInput},
 * naming the field, when the field is missing or of another kind.
 */
public final class Message {
  private final JsonObject json;

  public Message() {
    this(new JsonObject());
  }

  public Message(JsonObject json) {
    this.json = json;
  }

  public static Message request(String command) {
    return new Message().put("command", command);
  }

  /** Reads strict JSON. */
  public static Message parse(String line) {
    JsonReader reader = StrictJson.reader(line);
    try {
      JsonElement parsed = JsonParser.parseReader(reader);
      if (parsed.isJsonObject() && reader.peek() == JsonToken.END_DOCUMENT) {
        return new Message(parsed.getAsJsonObject());
      }
    } catch (IOException | JsonParseException e) {
      throw StrictJson.nestingFault(e).map(BadInput::new).orElseGet(Message::notAnObject);
    }
    throw notAnObject();
  }

  private static BadInput notAnObject() {
    return new BadInput("a line must hold one JSON object, such as {\"command\":\"status\"}");
  }

  @CanIgnoreReturnValue
  public Message put(String name, @Nullable String text) {
    json.addProperty(name, text);
    return this;
  }

  @CanIgnoreReturnValue
  public Message put(String name, boolean flag) {
    json.addProperty(name, flag);
    return this;
  }

  @CanIgnoreReturnValue
  public Message put(String name, long number) {
    json.addProperty(name, number);
    return this;
  }

  @CanIgnoreReturnValue
  public Message putWhole(String name, @Nullable Long number) {
    json.addProperty(name, number);
    return this;
  }

  /** JSON has no NaN or infinity, so they become null. */
  @CanIgnoreReturnValue
  public Message put(String name, double number) {
    json.add(name, Double.isFinite(number) ? new JsonPrimitive(number) : JsonNull.INSTANCE);
    return this;
  }

  /** The number rounded to so many decimals, or null where it is unknown. */
  @CanIgnoreReturnValue
  public Message put(String name, OptionalDouble number, int decimals) {
    double unit = Math.pow(10, decimals);
    return put(name, Math.rint(number.orElse(Double.NaN) * unit) / unit);
  }

  @CanIgnoreReturnValue
  public Message put(String name, @Nullable Message part) {
    json.add(name, part == null ? JsonNull.INSTANCE : part.json);
    return this;
  }

  @CanIgnoreReturnValue
  public Message putParts(String name, List<Message> parts) {
    JsonArray array = new JsonArray();
    for (Message part : parts) {
      array.add(part.json);
    }
    json.add(name, array);
    return this;
  }

  @CanIgnoreReturnValue
  public Message putTexts(String name, List<String> texts) {
    JsonArray array = new JsonArray();
    for (String text : texts) {
      array.add(text);
    }
    json.add(name, array);
    return this;
  }

  @CanIgnoreReturnValue
  public Message putNumbers(String name, double... numbers) {
    JsonArray array = new JsonArray();
    for (double number : numbers) {
      array.add(number);
    }
    json.add(name, array);
    return this;
  }

  /** Whether the field is there and not null. */
  public boolean has(String name) {
    return json.has(name) && !json.get(name).isJsonNull();
  }

  public String text(String name) {
    if (json.get(name) instanceof JsonPrimitive value && value.isString()) {
      return value.getAsString();
    }
    throw wrong(name, "a string");
  }

  public boolean flag(String name) {
    if (json.get(name) instanceof JsonPrimitive value && value.isBoolean()) {
      return value.getAsBoolean();
    }
    throw wrong(name, "true or false");
  }

  public boolean flag(String name, boolean whenAbsent) {
    return has(name) ? flag(name) : whenAbsent;
  }

  public double number(String name) {
    if (json.get(name) instanceof JsonPrimitive value
        && value.isNumber()
        && Double.isFinite(value.getAsDouble())) {
      return value.getAsDouble();
    }
    throw wrong(name, "a number");
  }

  public double number(String name, double min, double max) {
    double value = number(name);
    if (value < min || value > max) {
      throw wrong(name, "from " + Numbers.brief(min) + " to " + Numbers.brief(max));
    }
    return value;
  }

  public Message part(String name) {
    if (json.get(name) instanceof JsonObject part) {
      return new Message(part);
    }
    throw wrong(name, "an object");
  }

  public List<Message> parts(String name) {
    List<Message> parts = new ArrayList<>();
    for (JsonElement element : array(name)) {
      if (!(element instanceof JsonObject part)) {
        throw wrong(name, "a list of objects");
      }
      parts.add(new Message(part));
    }
    return parts;
  }

  public List<String> texts(String name) {
    List<String> texts = new ArrayList<>();
    for (JsonElement element : array(name)) {
      if (!(element instanceof JsonPrimitive text && text.isString())) {
        throw wrong(name, "a list of strings");
      }
      texts.add(text.getAsString());
    }
    return texts;
  }

  public double[] numbers(String name) {
    JsonArray array = array(name);
    double[] numbers = new double[array.size()];
    for (int i = 0; i < numbers.length; i++) {
      if (!(array.get(i) instanceof JsonPrimitive number
          && number.isNumber()
          && Double.isFinite(number.getAsDouble()))) {
        throw wrong(name, "a list of numbers");
      }
      numbers[i] = number.getAsDouble();
    }
    return numbers;
  }

  /** The object itself, not a copy. */
  public JsonObject json() {
    return json;
  }

  /** The object on one line, with no line break at its end. */
  @Override
  public String toString() {
    return json.toString();
  }

  private JsonArray array(String name) {
    if (json.get(name) instanceof JsonArray array) {
      return array;
    }
    throw wrong(name, "a list");
  }

  private static BadInput wrong(String name, String allowed) {
    return new BadInput("\"" + name + "\" must be " + allowed);
  }
}
