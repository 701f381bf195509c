package nitsd.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

class GeneratedTextsTest {
  @Command(name = "nitsd", subcommands = Lamp.class)
  static class Top {}

  @Command(
      name = "lamp",
      aliases = "light",
      description = {"Sets the user's lamp to 50%%.", ".dotted"},
      footer = "  nitsd lamp --log 'a b' off")
  static class Lamp {
    @Option(names = "--log", paramLabel = "LOG", description = "Where: [a\\b].")
    Path log;

    @Option(names = "--secret", hidden = true)
    boolean secret;

    @Parameters(paramLabel = "PERCENT|off", arity = "0..1", description = "The level.")
    String level;
  }

  private final CommandSpec top = new CommandLine(new Top()).getCommandSpec();

  @Test
  void theManualKeepsTextFromBecomingRoff() {
    assertThat(ManualPage.of(top, "1"))
        .containsOnlyOnce(".SS \"nitsd lamp [PERCENT|off]\"\n")
        .contains("Sets the user\\(aqs lamp to 50%.\n\\&.dotted\n")
        .contains("\\fB\\-\\-log\\fR \\fILOG\\fR\nWhere: [a\\eb].\n")
        .contains(".nf\nnitsd lamp \\-\\-log \\(aqa b\\(aq off\n.fi\n")
        .doesNotContain("secret");
  }

  @Test
  void zshIsOfferedFilesAndTheLiteralChoices() {
    assertThat(ZshCompletion.of(top))
        .containsOnlyOnce("'lamp:Sets the user'\\''s lamp to 50%.'")
        .contains("'--log=[Where\\: \\[a\\\\b\\].]:LOG:_files'")
        .contains("':PERCENT|off:(off)'")
        .doesNotContain("secret");
  }
}
