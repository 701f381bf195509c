package nitsd.cli;

import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.Provider;
import java.security.SecureRandomSpi;
import org.jspecify.annotations.Nullable;

/** A security provider that offers only random bytes from the kernel. See {@link QuickStart}. */
final class KernelRandom extends Provider {
  private static final long serialVersionUID = 1;

  KernelRandom() {
    super("nitsd", "1", "/dev/urandom");
    putService(
        new Service(this, "SecureRandom", "NativePRNGNonBlocking", "Urandom", null, null) {
          @Override
          public Object newInstance(@Nullable Object unusedParameter) {
            return new Urandom();
          }
        });
  }

  private static final class Urandom extends SecureRandomSpi {
    private static final long serialVersionUID = 1;

    @Override
    protected void engineNextBytes(byte[] bytes) {
      try (var in = new DataInputStream(new FileInputStream("/dev/urandom"))) {
        in.readFully(bytes);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    protected byte[] engineGenerateSeed(int length) {
      byte[] seed = new byte[length];
      engineNextBytes(seed);
      return seed;
    }

    @Override
    protected void engineSetSeed(byte[] seed) {
      // The kernel needs none.
    }
  }
}
