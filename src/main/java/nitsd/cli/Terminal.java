package nitsd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nitsd.text.Failure;
import org.jspecify.annotations.Nullable;

/** A command's three streams and its environment, and what they can show. */
public final class Terminal {
  private static final int DEFAULT_COLUMNS = 80;

  private final InputStream in;
  private final PrintStream out;
  private final PrintStream err;

  /** Null for the process's own, which is costly to copy at start-up. */
  private final @Nullable Map<String, String> environment;

  /** Streams that are not a terminal, such as a test's. */
  public Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      @Nullable Map<String, String> environment) {
    this.in = in;
    this.out = new PrintStream(new BufferedOutputStream(out, 1 << 14), false, UTF_8);
    this.err = new PrintStream(err, true, UTF_8);
    this.environment = environment;
  }

  static Terminal ofProcess() {
    return new Terminal(
        new FileInputStream(FileDescriptor.in),
        new StandardOutput(),
        new FileOutputStream(FileDescriptor.err),
        null);
  }

  /** Unbuffered. */
  public InputStream in() {
    return in;
  }

  /**
   * For results. Buffered until the command ends, so flush before waiting. A failed write ends the
   * command with an unchecked exception: quietly if the reader has left.
   */
  public PrintStream out() {
    return out;
  }

  /** For messages. */
  public PrintStream err() {
    return err;
  }

  /** The variable's value, or the empty string. */
  public String env(String name) {
    String value = environment == null ? System.getenv(name) : environment.get(name);
    if (environment == null && name.equals("LC_ALL")) {
      // The launcher sets its own, so that Java can name any file, and passes the user's on.
      value = System.getProperty("nitsd.lc_all", value);
    }
    return value == null ? "" : value;
  }

  public boolean inIsTerminal() {
    return isTerminal(0);
  }

  public boolean outIsTerminal() {
    return isTerminal(1);
  }

  public boolean errIsTerminal() {
    return isTerminal(2);
  }

  /** Whether results may be coloured. */
  public boolean colour() {
    return env("NO_COLOR").isEmpty() && !env("TERM").equals("dumb") && outIsTerminal();
  }

  /** Whether the locale can show more than ASCII. */
  public boolean unicode() {
    for (String name : List.of("LC_ALL", "LC_CTYPE", "LANG")) {
      if (!env(name).isEmpty()) {
        return env(name).matches("(?i).*utf-?8.*");
      }
    }
    return false;
  }

  /** The width to lay results out for. It may start a process, so ask once. */
  public int columns() {
    String width = env("COLUMNS");
    if (width.isEmpty() && outIsTerminal()) {
      String size = stty("size").orElse("");
      width = size.substring(size.indexOf(' ') + 1);
    }
    return width.matches("[1-9][0-9]{1,3}") ? Integer.parseInt(width) : DEFAULT_COLUMNS;
  }

  /** What {@code stty} prints for the controlling terminal, if it succeeds. */
  public Optional<String> stty(String... arguments) {
    List<String> command = new ArrayList<>(List.of("stty"));
    command.addAll(List.of(arguments));
    try {
      Process stty = new ProcessBuilder(command).redirectInput(new File("/dev/tty")).start();
      String printed = new String(stty.getInputStream().readAllBytes(), UTF_8).strip();
      return stty.waitFor() == 0 ? Optional.of(printed) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  private boolean isTerminal(int descriptor) {
    String file = environment == null ? fileBehind(descriptor) : "";
    return file.startsWith("/dev/pts/") || file.startsWith("/dev/tty");
  }

  private static String fileBehind(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
    } catch (IOException e) {
      return "";
    }
  }

  /** The program that read our results, such as {@code head}, has all that it wants. */
  static final class ReaderLeft extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    ReaderLeft(IOException cause) {
      super(cause);
    }
  }

  /** Gets a failed write past {@link PrintStream}, which would swallow it. */
  private static final class StandardOutput extends OutputStream {
    private final OutputStream file = new FileOutputStream(FileDescriptor.out);

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
      try {
        file.write(bytes, from, length);
      } catch (IOException e) {
        // The exception's own words follow the locale, so they cannot tell a pipe from a full disk.
        if (Files.isRegularFile(Path.of("/proc/self/fd/1")) || fileBehind(1).equals("/dev/full")) {
          throw new Failure("cannot write the output: " + e.getMessage());
        }
        throw new ReaderLeft(e);
      }
    }
  }
}
