package nitsd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @Test
  void helpGoesToStandardOutputWithExamples() {
    Run help = Run.of("--help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).contains("Usage: nitsd", "Start here:", "Examples:", "--root=DIR");
    assertThat(Run.of()).isEqualTo(help);
    assertThat(Run.of("help")).isEqualTo(help);
  }

  @Test
  void anUnknownOptionIsBadUsage() {
    Run run = Run.of("--versoin");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("unknown option \"--versoin\"", "--version", "nitsd --help");
  }

  /** Only picocli understands the form with an equals sign. */
  @ParameterizedTest
  @ValueSource(strings = {"status", "up", "down", "run"})
  void theShortcutFailsAsPicocliDoes(String command, @TempDir Path folder) {
    String missing = folder.resolve("missing").toString();
    Run quick = Run.of(command, "--root", missing);
    assertThat(quick.status()).isNotZero();
    assertThat(quick).isEqualTo(Run.of(command, "--root=" + missing));
  }

  @Test
  void aTemperatureOutOfRangeIsBadUsageEvenWithNoDaemon(@TempDir Path root) {
    assertThat(Run.of("night", "temperature", "9000", "--root", root.toString()).status())
        .isEqualTo(2);
    assertThat(Run.of("night", "temperature", "3000", "--root", root.toString()).status())
        .isEqualTo(3);
  }
}
