package nitsd.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Moves {@link BusValues} into and out of an sd-bus message. */
final class BusCodec {
  private long bytesLeft;

  private BusCodec(int bytes) {
    bytesLeft = bytes;
  }

  /** Throws {@link IllegalArgumentException} if the values do not fit the signature. */
  static void write(Pointer message, String signature, List<?> values) {
    int start = 0;
    for (Object value : values) {
      if (start == signature.length()) {
        throw new IllegalArgumentException("too many values for " + signature);
      }
      int end = endOfType(signature, start);
      writeOne(message, signature.substring(start, end), value);
      start = end;
    }
    if (start != signature.length()) {
      throw new IllegalArgumentException("too few values for " + signature);
    }
  }

  static int endOfType(String signature, int start) {
    int depth = 0;
    int end = start;
    char code;
    do {
      code = signature.charAt(end++);
      depth += code == '(' || code == '{' ? 1 : code == ')' || code == '}' ? -1 : 0;
    } while (depth > 0 || code == 'a');
    return end;
  }

  private static void writeOne(Pointer message, String type, Object value) {
    char code = type.charAt(0);
    if (value instanceof byte[] bytes && type.equals("ay")) {
      written(
          LibSystemd.sd_bus_message_append_array(
              message, (byte) 'y', bytes, new NativeLong(bytes.length)));
      return;
    } else if (code == 'a') {
      String element = type.substring(1);
      open(message, 'a', element);
      for (Object each : value instanceof Map<?, ?> map ? map.entrySet() : (List<?>) value) {
        writeOne(message, element, each);
      }
    } else if (code == '(' || code == '{') {
      String members = type.substring(1, type.length() - 1);
      open(message, code == '(' ? 'r' : 'e', members);
      write(
          message,
          members,
          value instanceof Map.Entry<?, ?> entry
              ? List.of(entry.getKey(), entry.getValue())
              : (List<?>) value);
    } else if (code == 'v') {
      BusValues.Variant variant = (BusValues.Variant) value;
      open(message, 'v', variant.signature());
      writeOne(message, variant.signature(), variant.value());
    } else {
      written(writeBasic(message, (byte) code, value));
      return;
    }
    written(LibSystemd.sd_bus_message_close_container(message));
  }

  private static void open(Pointer message, char type, String contents) {
    written(LibSystemd.sd_bus_message_open_container(message, (byte) type, contents));
  }

  private static int writeBasic(Pointer message, byte code, Object value) {
    if (code == 's' || code == 'o' || code == 'g') {
      return LibSystemd.sd_bus_message_append_basic(message, code, terminated((String) value));
    }
    long bits =
        switch (code) {
          case 'b' -> (Boolean) value ? 1 : 0;
          case 'd' -> Double.doubleToRawLongBits(((Number) value).doubleValue());
          default -> ((Number) value).longValue();
        };
    return LibSystemd.sd_bus_message_append_basic(message, code, new long[] {bits});
  }

  /** JNA would encode a String by the locale, and D-Bus wants UTF-8. */
  static byte[] terminated(String text) {
    return (text + '\0').getBytes(UTF_8);
  }

  private static void written(int result) {
    if (result < 0) {
      throw new IllegalArgumentException("cannot write a D-Bus value: " + Errno.describe(result));
    }
  }

  /** Reads to the end of the message, or to the first damaged value. */
  static List<Object> read(Pointer message) {
    return new BusCodec(Integer.MAX_VALUE).readContainer(message);
  }

  /**
   * Empty if the values take more than about so many bytes. The bus carries messages that are
   * larger than our whole heap.
   */
  static Optional<List<Object>> readAtMost(Pointer message, int bytes) {
    BusCodec codec = new BusCodec(bytes);
    List<Object> values = codec.readContainer(message);
    return codec.bytesLeft < 0 ? Optional.empty() : Optional.of(values);
  }

  private List<Object> readContainer(Pointer message) {
    List<Object> values = new ArrayList<>();
    byte[] type = {0};
    long[] word = {0};
    while (LibSystemd.sd_bus_message_peek_type(message, type, word) > 0 && fits(Long.BYTES)) {
      if ("arev".indexOf(type[0]) >= 0) {
        boolean dictionary = type[0] == 'a' && new Pointer(word[0]).getByte(0) == '{';
        if (LibSystemd.sd_bus_message_enter_container(message, type[0], null) <= 0) {
          break;
        }
        List<Object> members = readContainer(message);
        if (bytesLeft < 0 || LibSystemd.sd_bus_message_exit_container(message) < 0) {
          break;
        }
        values.add(type[0] == 'v' ? members.get(0) : dictionary ? toMap(members) : members);
      } else {
        word[0] = 0;
        if (LibSystemd.sd_bus_message_read_basic(message, type[0], word) <= 0
            || ("sog".indexOf(type[0]) >= 0 && !fits(new Pointer(word[0]).indexOf(0, (byte) 0)))) {
          break;
        }
        values.add(basic(type[0], word[0]));
      }
      word[0] = 0;
    }
    return values;
  }

  private boolean fits(long bytes) {
    bytesLeft -= bytes;
    return bytesLeft >= 0;
  }

  private static Object basic(byte code, long bits) {
    return switch (code) {
      case 's', 'o', 'g' -> new Pointer(bits).getString(0, "UTF-8");
      case 'b' -> Boolean.valueOf(bits != 0);
      case 'd' -> Double.valueOf(Double.longBitsToDouble(bits));
      case 'n' -> Long.valueOf(bits << 48 >> 48);
      case 'i' -> Long.valueOf(bits << 32 >> 32);
      default -> Long.valueOf(bits);
    };
  }

  private static Map<Object, Object> toMap(List<Object> entries) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (Object entry : entries) {
      List<?> pair = (List<?>) entry;
      map.put(pair.get(0), pair.get(1));
    }
    return map;
  }
}
