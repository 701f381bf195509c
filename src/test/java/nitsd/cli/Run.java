package nitsd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;

/** One command line, run to its end in this process. */
public record Run(int status, String out, String err) {
  public static Run of(Object... args) {
    return with("", Map.of(), args);
  }

  public static Run with(String input, Map<String, String> environment, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int status = Main.run(words, new Terminal(in, out, err, environment));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
