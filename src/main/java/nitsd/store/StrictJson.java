package nitsd.store;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.StringReader;
import java.util.Optional;

/** How JSON from outside is read, from a file or the socket: strictly, and to a limited depth. */
public final class StrictJson {
  private static final int MAX_NESTING = 16;

  private StrictJson() {}

  public static JsonReader reader(String text) {
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    reader.setNestingLimit(MAX_NESTING);
    return reader;
  }

  /** The refusal in words, if a reader failed at the limit. Only Gson's message tells. */
  public static Optional<String> nestingFault(Exception failure) {
    return String.valueOf(failure.getMessage()).contains("Nesting limit")
        ? Optional.of("the nesting is deeper than the limit of " + MAX_NESTING)
        : Optional.empty();
  }
}
