package nitsd.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class DocumentedEventsTest {
  @Test
  void thePageOnTracesListsExactlyTheEvents() throws IOException {
    String page = Files.readString(Path.of("docs/reference/traces.md"));
    String table = page.substring(page.indexOf("| Event |")).split("\n\n", 2)[0];
    String firstCells = table.replaceAll("(?m)^(\\|[^|]*).*", "$1");
    assertThat(Pattern.compile("`(\\w+)`").matcher(firstCells).results().map(name -> name.group(1)))
        .containsExactlyInAnyOrderElementsOf(Replay.rowNames());
  }
}
