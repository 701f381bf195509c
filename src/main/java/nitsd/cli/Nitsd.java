package nitsd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nitsd.control.Version;
import nitsd.text.BadInput;
import nitsd.text.Nearest;
import nitsd.text.Printable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top of the command tree. */
@Command(
    name = "nitsd",
    description = "Automatic screen brightness that learns what you like.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "  nitsd demo           Try it on a simulated laptop",
      "  nitsd why            Ask why the screen is as bright as it is",
      "  nitsd set --help     Read about one command"
    })
public final class Nitsd {
  private static final int MAX_HELP_COLUMNS = 100;

  /** The narrowest that picocli lays out. */
  private static final int MIN_HELP_COLUMNS = 55;

  private final Terminal terminal;

  @Option(
      names = "--root",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "Look for /sys, /dev, /etc, /var and /run under DIR.")
  private Path root = Path.of("/");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Nitsd(Terminal terminal) {
    this.terminal = terminal;
  }

  /** The whole tree, as the manual page and the completions need it. */
  public static CommandLine tree(Terminal terminal) {
    return tree(terminal, "");
  }

  /** Reflection over a command is slow, so a known name brings in that command alone. */
  private static CommandLine tree(Terminal terminal, String name) {
    List<Class<?>> all = new ArrayList<>();
    CommandGroup.ALL.forEach(group -> all.addAll(group.commands()));
    List<Class<?>> named = all.stream().filter(command -> nameOf(command).equals(name)).toList();
    CommandLine top = new CommandLine(new Nitsd(terminal));
    (named.isEmpty() ? all : named).forEach(top::addSubcommand);
    top.getCommandSpec().version("nitsd " + Version.number());
    top.getHelpSectionMap().put(SECTION_KEY_COMMAND_LIST_HEADING, unused -> "");
    top.getHelpSectionMap().put(SECTION_KEY_COMMAND_LIST, Nitsd::groupedCommands);
    layOut(top);
    return top.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  static int execute(String[] args, Terminal terminal) throws Exception {
    String[] words = withHelpAsOption(args);
    CommandLine top = tree(terminal, words[0]);
    try {
      ParseResult parsed = top.parseArgs(words);
      List<CommandLine> path = parsed.asCommandLineList();
      CommandLine last = path.get(path.size() - 1);
      if (top.isVersionHelpRequested()) {
        terminal.out().println("nitsd " + Version.number());
      } else if (path.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
        printHelp(last, terminal);
      } else if (last.getCommand() instanceof Subcommand command) {
        return command.call();
      } else {
        throw new ParameterException(
            last, "name one of: " + String.join(", ", last.getSubcommands().keySet()));
      }
      return Exit.DONE;
    } catch (ParameterException e) {
      throw new BadInput(complaint(e));
    }
  }

  Path root() {
    return root;
  }

  Terminal terminal() {
    return terminal;
  }

  /** Both {@code nitsd} alone and {@code nitsd help COMMAND} ask for help. */
  private static String[] withHelpAsOption(String[] args) {
    if (args.length > 0 && !args[0].equals("help")) {
      return args;
    }
    List<String> words = new ArrayList<>(List.of(args));
    words.remove("help");
    words.add("--help");
    return words.toArray(String[]::new);
  }

  private static String complaint(ParameterException e) {
    CommandLine command = e.getCommandLine();
    String text = Printable.of(String.valueOf(e.getMessage()));
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      boolean option = unmatched.isUnknownOption();
      boolean leaf = command.getSubcommands().isEmpty();
      String kind = option ? "unknown option " : leaf ? "unexpected argument " : "unknown command ";
      Collection<String> known =
          option
              ? command.getCommandSpec().optionsMap().keySet()
              : command.getSubcommands().keySet();
      String near = Nearest.to(word, known);
      boolean close =
          !near.isEmpty()
              && (near.startsWith(word)
                  || Nearest.distance(word, near) <= Math.max(2, word.length() / 3));
      text = kind + Printable.quoted(word);
      text += close ? ". Did you mean " + near + "?" : "";
    }
    return text + "\nSee: " + command.getCommandSpec().qualifiedName() + " --help";
  }

  private static void printHelp(CommandLine command, Terminal terminal) {
    command.setUsageHelpWidth(
        Math.max(MIN_HELP_COLUMNS, Math.min(MAX_HELP_COLUMNS, terminal.columns())));
    PrintWriter out = new PrintWriter(terminal.out(), false, UTF_8);
    command.usage(out, terminal.colour() ? Help.Ansi.ON : Help.Ansi.OFF);
    out.flush();
  }

  private static void layOut(CommandLine command) {
    var usage = command.getCommandSpec().usageMessage();
    usage.sortOptions(false).optionListHeading("%nOptions:%n").parameterListHeading("%n");
    usage.commandListHeading("%nCommands:%n");
    usage.footerHeading(usage.footer().length == 0 ? "" : "%nExamples:%n");
    command.getSubcommands().values().forEach(Nitsd::layOut);
  }

  private static String groupedCommands(Help help) {
    StringBuilder text = new StringBuilder();
    for (CommandGroup group : CommandGroup.ALL) {
      Map<String, Help> commands = new LinkedHashMap<>();
      for (Class<?> command : group.commands()) {
        commands.put(nameOf(command), help.subcommands().get(nameOf(command)));
      }
      text.append('\n').append(group.title()).append(":\n").append(help.commandList(commands));
    }
    return text.toString();
  }

  private static String nameOf(Class<?> command) {
    return command.getAnnotation(Command.class).name();
  }
}
