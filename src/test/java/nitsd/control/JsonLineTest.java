package nitsd.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class JsonLineTest {
  @Property(seed = "1")
  void writesWhatGsonWrites(
      @ForAll String name, @ForAll List<String> texts, @ForAll double number, @ForAll long whole) {
    Message part = new Message().put("n", number).put("w", whole).put("nan", Double.NaN);
    Message message =
        new Message()
            .put(name, true)
            .putTexts("texts", texts)
            .putParts("parts", List.of(part, new Message()));

    assertThat(message.toString()).isEqualTo(message.json().toString());
    assertThat(Message.parse(message.toString())).hasToString(message.toString());
  }

  @Example
  void escapesEveryCharacterAsGsonDoes() {
    StringBuilder all = new StringBuilder();
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      all.append((char) c);
    }
    Message message = new Message().put("all", all.toString());

    assertThat(message.toString()).isEqualTo(message.json().toString());
  }
}
