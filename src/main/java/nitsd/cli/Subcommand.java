package nitsd.cli;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import nitsd.control.Client;
import nitsd.control.Message;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * What every subcommand has: {@code --root}, the terminal and a way to the daemon. A subcommand
 * throws its refusals, and lists examples in its {@code footer}, which gets a heading.
 */
public abstract class Subcommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  /** Does the work and returns the exit status, 0 when done. */
  protected abstract int run() throws IOException, InterruptedException;

  @Override
  public final Integer call() throws IOException, InterruptedException {
    return run();
  }

  /** The folder given with {@code --root}, or {@code /}. */
  protected final Path root() {
    return top().root();
  }

  protected final Terminal terminal() {
    return top().terminal();
  }

  protected final PrintStream out() {
    return terminal().out();
  }

  protected final CommandSpec spec() {
    return spec;
  }

  /** The daemon's answer to one request. */
  @CanIgnoreReturnValue
  protected final Message ask(Message request) throws IOException {
    return Client.ask(root(), addressed(request));
  }

  /** The request, with whatever this command line adds to each. */
  protected Message addressed(Message request) {
    return request;
  }

  private Nitsd top() {
    return (Nitsd) spec.root().userObject();
  }
}
