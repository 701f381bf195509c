package nitsd.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class GlobTest {
  @Property(seed = "1", tries = 500)
  void agreesWithTheEquivalentRegularExpression(
      @ForAll @Chars({'a', 'b', '*', '?'}) @StringLength(max = 6) String pattern,
      @ForAll @Chars({'a', 'b', '*'}) @StringLength(max = 6) String text) {
    String expression = pattern.replace("?", ".").replace("*", ".*");
    assertThat(Glob.matches(pattern, text)).isEqualTo(text.matches(expression));
  }
}
