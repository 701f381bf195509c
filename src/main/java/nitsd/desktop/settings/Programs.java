package nitsd.desktop.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Runs a desktop's own tools, which print a few lines at most. */
final class Programs {
  private static final int PATIENCE_SECONDS = 10;

  private Programs() {}

  static boolean exists(String name) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
  }

  /** What the program prints. If it fails, the exception has the first line of its complaint. */
  @CanIgnoreReturnValue
  static String run(String... command) throws IOException {
    if (!exists(command[0])) {
      throw new IOException(command[0] + " is not installed");
    }
    Process process = new ProcessBuilder(command).start();
    try {
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        throw new IOException(command[0] + " did not finish in " + PATIENCE_SECONDS + " s");
      }
      if (process.exitValue() != 0) {
        String complaint = printed(process.getErrorStream()).lines().findFirst().orElse("failed");
        throw new IOException(command[0] + ": " + complaint);
      }
      return printed(process.getInputStream());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(command[0] + " was interrupted", e);
    } finally {
      process.destroyForcibly();
    }
  }

  /** Does not wait for the end: a bus that the program started may hold the pipe open. */
  private static String printed(InputStream pipe) throws IOException {
    return new String(pipe.readNBytes(pipe.available()), UTF_8).strip();
  }
}
