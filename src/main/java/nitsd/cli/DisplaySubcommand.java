package nitsd.cli;

import nitsd.control.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A subcommand that steers or shows one screen, which {@code --display} may name. */
public abstract class DisplaySubcommand extends Subcommand {
  @Option(
      names = "--display",
      paramLabel = "NAME",
      description = "Only this screen: a name or port that nitsd display lists.")
  private @Nullable String display;

  protected final boolean namesDisplay() {
    return display != null;
  }

  @Override
  protected final Message addressed(Message request) {
    if (display != null) {
      return request.put("display", display);
    }
    // As in "nitsd curve --display NAME set 5 30".
    return spec().parent().userObject() instanceof DisplaySubcommand parent
        ? parent.addressed(request)
        : request;
  }
}
