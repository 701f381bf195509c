package nitsd.cli.manual;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The page nitsd(1), with every command on it. Picocli's own generator writes a page for each
 * command, in AsciiDoc, which would bring Ruby into the build.
 */
final class ManualPage {
  private static final String OPENING =
      """
      .nh
      .ad l
      .SH NAME
      nitsd \\- automatic screen brightness that learns what you like
      .SH SYNOPSIS
      \\fBnitsd\\fR [\\fB\\-\\-root\\fR \\fIDIR\\fR] \\fICOMMAND\\fR [\\fIARGUMENT\\fR...]
      .SH DESCRIPTION
      nitsd reads the light sensor and moves the backlight to match.
      The brightness keys teach it what you prefer in each light.
      It needs no configuration.
      .PP
      The daemon is \\fBnitsd run\\fR, which \\fBnitsd.service\\fR starts.
      Anyone may ask it for its status.
      Only root and the user at the seat may change anything.
      .SH OPTIONS
      """;

  private static final String CLOSING =
      """
      .SH EXIT STATUS
      .TP
      .B 0
      Done.
      .TP
      .B 1
      Failed.
      .TP
      .B 2
      Bad usage, or a bad input file.
      .TP
      .B 3
      The daemon is not running.
      .SH ENVIRONMENT
      .TP
      .B JAVA_HOME
      The Java runtime to use, 17 or later.
      Without it, nitsd tries \\fBPATH\\fR and then \\fI/usr/lib/jvm\\fR.
      .TP
      .B NITSD_JAVA_OPTS
      More JVM options, separated by spaces.
      .TP
      .B NO_COLOR
      Turns colour off.
      .SH FILES
      .TP
      .IR /etc/nitsd/config.toml ", " /etc/nitsd/config.d/
      The configuration.
      .TP
      .I /var/lib/nitsd/
      What was learned, and each user's settings.
      .TP
      .I /run/nitsd/control.sock
      The daemon's socket.
      .TP
      .I /var/cache/nitsd/
      Class archives, which make nitsd start sooner and use less memory.
      \\fBnitsd \\-\\-make\\-archives\\fR makes them again if Java or nitsd has changed.
      The service does so whenever it starts.
      .SH SEE ALSO
      .BR nitsd.toml (5)
      """;

  private final StringBuilder page = new StringBuilder();

  private ManualPage() {}

  static String of(CommandSpec top, String version) {
    ManualPage manual = new ManualPage();
    manual.page.append(".TH NITSD 1 \"\" \"nitsd " + version + "\" \"User Commands\"\n" + OPENING);
    Commands.shown(top.options()).forEach(manual::option);
    manual.page.append(".SH COMMANDS\n");
    Commands.under(top).forEach(manual::command);
    return manual.page.append(CLOSING).toString();
  }

  private void command(CommandSpec command) {
    List<PositionalParamSpec> parameters = Commands.shown(command.positionalParameters());
    page.append(".SS \"").append(roff(command.qualifiedName()));
    parameters.forEach(parameter -> page.append(' ').append(roff(synopsis(parameter))));
    page.append("\"\n").append(roff(Commands.text(command.usageMessage().description())));
    page.append('\n');
    parameters.forEach(parameter -> item(italic(parameter.paramLabel()), parameter));
    Commands.shown(command.options()).stream().filter(o -> !o.inherited()).forEach(this::option);
    String examples = Commands.text(command.usageMessage().footer()).stripIndent();
    if (!examples.isBlank()) {
      page.append(".PP\n.RS 4\n.nf\n").append(roff(examples)).append("\n.fi\n.RE\n");
    }
    Commands.under(command).forEach(this::command);
  }

  private static String synopsis(PositionalParamSpec parameter) {
    String label = parameter.paramLabel() + (parameter.isMultiValue() ? "..." : "");
    return parameter.arity().min() == 0 ? "[" + label + "]" : label;
  }

  private void option(OptionSpec option) {
    String names =
        Arrays.stream(option.names())
            .map(name -> "\\fB" + roff(name) + "\\fR")
            .collect(joining(", "));
    item(option.arity().max() == 0 ? names : names + " " + italic(option.paramLabel()), option);
  }

  private void item(String heading, ArgSpec argument) {
    page.append(".TP\n").append(heading).append('\n');
    page.append(roff(Commands.text(argument.description()))).append('\n');
  }

  private static String italic(String text) {
    return "\\fI" + roff(text) + "\\fR";
  }

  /** Hyphens and quotes stay as they are typed, so that an example can be pasted. */
  private static String roff(String text) {
    return text.replace("\\", "\\e")
        .replace("-", "\\-")
        .replace("\"", "\\(dq")
        .replace("'", "\\(aq")
        .replace("`", "\\(ga")
        .replaceAll("(?m)^\\.", "\\\\&.");
  }
}
