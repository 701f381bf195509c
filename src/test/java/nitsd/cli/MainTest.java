package nitsd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void helpGoesToStandardOutputWithExamples() {
    Run help = Run.of("--help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).contains("Usage: nitsd", "Every day:", "Examples:", "--root=DIR");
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
}
