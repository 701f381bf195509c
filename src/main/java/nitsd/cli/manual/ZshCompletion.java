package nitsd.cli.manual;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Completion for zsh, one function for each command. Picocli's bash script runs in zsh only if it
 * is sourced, and shows no descriptions.
 */
final class ZshCompletion {
  private ZshCompletion() {}

  static String of(CommandSpec top) {
    return "#compdef " + top.name() + "\n" + functions(top) + "\n" + name(top) + " \"$@\"\n";
  }

  private static String functions(CommandSpec command) {
    List<String> specs = new ArrayList<>();
    for (OptionSpec option : Commands.shown(command.options())) {
      for (String name : option.names()) {
        specs.add(quoted(option(name, option)));
      }
    }
    List<CommandSpec> children = Commands.under(command);
    if (children.isEmpty()) {
      Commands.shown(command.positionalParameters()).forEach(p -> specs.add(quoted(parameter(p))));
    } else {
      specs.addAll(List.of("': :->command'", "'*:: :->argument'"));
    }

    StringBuilder script = new StringBuilder("\n" + name(command) + "() {\n");
    script.append("  local curcontext=$curcontext state state_descr line\n");
    script.append("  local -A opt_args\n  _arguments -C -S \\\n    ");
    script.append(String.join(" \\\n    ", specs));
    script.append(children.isEmpty() ? "\n" : " && return\n" + dispatch(command, children));
    script.append("}\n");
    children.forEach(child -> script.append(functions(child)));
    return script.toString();
  }

  private static String dispatch(CommandSpec command, List<CommandSpec> children) {
    StringBuilder script = new StringBuilder("  local -a choices=(\n");
    for (CommandSpec child : children) {
      String summary = firstLine(child.usageMessage().description());
      script.append("    ").append(quoted(child.name() + ":" + summary)).append('\n');
    }
    return script
        + """
          )
          case $state in
            command) _describe command choices ;;
            argument) (($+functions[NAME_$words[1]])) && NAME_$words[1] ;;
          esac
        """
            .replace("NAME", name(command));
  }

  private static String option(String name, OptionSpec option) {
    String repeats = option.isMultiValue() ? "*" : "";
    String help = "[" + escaped(firstLine(option.description())) + "]";
    return option.arity().max() == 0
        ? repeats + name + help
        : repeats + name + (name.startsWith("--") ? "=" : "+") + help + value(option);
  }

  private static String parameter(PositionalParamSpec parameter) {
    return (parameter.isMultiValue() ? "*" : "") + value(parameter);
  }

  private static String value(ArgSpec argument) {
    return ":" + escaped(argument.paramLabel()) + ":" + action(argument);
  }

  private static String action(ArgSpec argument) {
    String label = argument.paramLabel();
    if (label.equals("DIR")) {
      return "_files -/";
    }
    if (List.of(argument.auxiliaryTypes()).contains(Path.class) || label.matches("FILE|TRACE")) {
      return "_files";
    }
    List<String> words = new ArrayList<>();
    if (argument.completionCandidates() != null) {
      argument.completionCandidates().forEach(word -> words.add(word.toLowerCase(Locale.ROOT)));
    } else {
      // A label such as DURATION|off names its literal choices in lower case.
      label.replace('|', '\n').lines().filter(word -> word.matches("[a-z-]+")).forEach(words::add);
    }
    return words.isEmpty() ? " " : "(" + String.join(" ", words) + ")";
  }

  private static String name(CommandSpec command) {
    return "_" + command.qualifiedName("_");
  }

  private static String firstLine(String[] description) {
    return Commands.text(description).lines().findFirst().orElse("");
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\[\\]:\\\\]", "\\\\$0");
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
