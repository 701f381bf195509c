package nitsd.text;

import java.util.Locale;
import java.util.Optional;

/** Enum constants as messages, traces and the command line spell them: in lower case. */
public final class EnumNames {
  private EnumNames() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static <E extends Enum<E>> Optional<E> find(String word, E[] choices) {
    for (E choice : choices) {
      if (of(choice).equalsIgnoreCase(word)) {
        return Optional.of(choice);
      }
    }
    return Optional.empty();
  }

  /** The choices as a sentence lists them: "on, off or auto". */
  public static String oneOf(Enum<?>[] choices) {
    StringBuilder list = new StringBuilder(of(choices[0]));
    for (int i = 1; i < choices.length; i++) {
      list.append(i + 1 < choices.length ? ", " : " or ").append(of(choices[i]));
    }
    return list.toString();
  }
}
