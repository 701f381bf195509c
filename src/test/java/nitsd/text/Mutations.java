package nitsd.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** A seeded fuzz: sound samples, damaged a little, must give a result or a clear refusal. */
public final class Mutations {
  /** For a longer run: {@code -Dfuzz.rounds=1000000}. */
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 600);

  private static final List<String> FRAGMENTS =
      List.of(
          "",
          " ",
          "\n",
          "\r",
          "\t",
          "\0",
          "\033",
          "\"",
          "'",
          "\"\"\"",
          "\\",
          "\\u",
          ",",
          ";",
          ".",
          ":",
          "=",
          "#",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "&",
          "@",
          "%",
          "-",
          "+",
          "_",
          "/",
          "0",
          "1",
          "9",
          "000",
          "e",
          "e99",
          "1e308",
          "0x",
          "99999999999999999999",
          "nan",
          "é",
          "٣",
          "😀");

  private Mutations() {}

  /**
   * @param place a pattern for how each refusal must start
   */
  public static void fuzz(long seed, List<String> samples, String place, Consumer<byte[]> parser) {
    Random random = new Random(seed);
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = mutated(samples.get(round % samples.size()), random);
      try {
        parser.accept(text.getBytes(UTF_8));
        accepted++;
      } catch (BadInput refusal) {
        assertThat(refusal.getMessage())
            .as(text)
            .matches("(?s)" + place + ": \\S.*")
            .doesNotContain("Exception", "\033");
      } catch (RuntimeException | AssertionError bug) {
        throw new AssertionError("on the input:\n" + text, bug);
      }
    }
    assertThat(accepted).as("inputs that got past the parser").isBetween(ROUNDS / 200, ROUNDS - 1);
  }

  private static String mutated(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      int from = random.nextInt(sample.length());
      String copied = sample.substring(from, Math.min(sample.length(), from + random.nextInt(30)));
      String fragment = FRAGMENTS.get(random.nextInt(FRAGMENTS.size()));
      int cut = random.nextInt(12) == 0 ? random.nextInt(sample.length()) : random.nextInt(3);
      text.replace(at, at + cut, random.nextInt(5) == 0 ? copied : fragment);
    }
    return text.toString();
  }
}
