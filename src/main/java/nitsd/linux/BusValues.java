package nitsd.linux;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The arguments of a D-Bus message. A value is a Boolean, a String (also for a path or a
 * signature), a Number, a List (an array or a structure) or a Map. Whole numbers arrive as Long. A
 * variant arrives as what it holds, and is sent as a {@link Variant}. Bytes may be sent as a {@code
 * byte[]}.
 *
 * <p>The getters throw {@link Mismatch} if the other side sent something else, and {@link Bus}
 * treats that as the other side's fault.
 */
public record BusValues(List<?> values) {
  /** A value to be sent with its signature. */
  public record Variant(String signature, Object value) {}

  /** A message lacks a value that its interface promises. */
  public static final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1;

    Mismatch(String message) {
      super(message);
    }
  }

  public static BusValues of(Object... values) {
    return new BusValues(List.of(values));
  }

  public int size() {
    return values.size();
  }

  public boolean flag(int index) {
    return at(index, Boolean.class);
  }

  public String text(int index) {
    return at(index, String.class);
  }

  public long integer(int index) {
    return at(index, Number.class).longValue();
  }

  public double number(int index) {
    return at(index, Number.class).doubleValue();
  }

  /** The members of an array or a structure. */
  public BusValues list(int index) {
    return new BusValues(at(index, List.class));
  }

  /** One entry of a dictionary, as a single value at index 0. */
  public Optional<BusValues> entry(int index, Object key) {
    Map<?, ?> dictionary = at(index, Map.class);
    return Optional.ofNullable(dictionary.get(key)).map(value -> new BusValues(List.of(value)));
  }

  /** An entry that the interface promises. */
  public BusValues required(int index, Object key) {
    return entry(index, key).orElseThrow(() -> new Mismatch("there is no entry " + key));
  }

  private <T> T at(int index, Class<T> type) {
    if (index >= values.size() || !type.isInstance(values.get(index))) {
      throw new Mismatch("value " + (index + 1) + " is not a " + type.getSimpleName());
    }
    return type.cast(values.get(index));
  }
}
