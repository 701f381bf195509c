package nitsd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import org.junit.jupiter.api.Test;

class KernelRandomTest {
  @Test
  void givesFreshBytesUnderTheNameThatUnixSocketsAskFor() throws NoSuchAlgorithmException {
    SecureRandom random = SecureRandom.getInstance("NativePRNGNonBlocking", new KernelRandom());

    assertThat(random.generateSeed(32)).hasSize(32).isNotEqualTo(random.generateSeed(32));
    assertThat(random.nextLong()).isNotEqualTo(random.nextLong());
  }
}
