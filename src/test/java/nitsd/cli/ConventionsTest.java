package nitsd.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** What holds for every subcommand, those yet to be written included. */
class ConventionsTest {
  private static final int NARROW_COLUMNS = 60;

  /** They print a file in a format of its own, talk to a person, or run until they are stopped. */
  private static final Set<String> WITHOUT_JSON =
      Set.of(
          "calibrate",
          "config default",
          "config reference",
          "import android",
          "profile export",
          "record",
          "demo",
          "run",
          "desktop",
          "desktop restore",
          "hold");

  private static CommandLine tree() {
    OutputStream none = OutputStream.nullOutputStream();
    return Nitsd.tree(new Terminal(InputStream.nullInputStream(), none, none, Map.of()));
  }

  private static final CommandLine TREE = tree();

  static Stream<String> commands() {
    return below(TREE).map(spec -> spec.qualifiedName().substring("nitsd ".length()));
  }

  private static Stream<CommandSpec> below(CommandLine parent) {
    return parent.getSubcommands().values().stream()
        .distinct()
        .flatMap(child -> Stream.concat(Stream.of(child.getCommandSpec()), below(child)));
  }

  private static CommandSpec spec(String command) {
    return below(TREE)
        .filter(spec -> spec.qualifiedName().equals("nitsd " + command))
        .findFirst()
        .orElseThrow();
  }

  private static Run run(String line) {
    return Run.with("", Map.of("COLUMNS", "" + NARROW_COLUMNS), (Object[]) line.split(" ", -1));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpIsPlainFitsANarrowTerminalAndHasAnExample(String command) {
    Run help = run(command + " --help");
    assertThat(help.status()).isZero();
    assertThat(help.err()).isEmpty();
    assertThat(help.out()).contains("--root", "\nExamples:\n").doesNotContain("\033", "%n");
    assertThat(help.out().substring(help.out().indexOf("\nExamples:")))
        .contains("nitsd " + command);
    assertThat(help.out().lines()).allMatch(line -> line.length() <= NARROW_COLUMNS);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyExampleParses(String command) {
    for (String example : spec(command).usageMessage().footer()) {
      int start = example.indexOf("nitsd ");
      if (start >= 0) {
        // An example ends at its explanation, or at the shell's punctuation.
        String line =
            example.substring(start + "nitsd ".length()).split("  | [|&<>]|[;'\")]", -1)[0];
        assertThat(TREE.parseArgs(line.strip().split(" +", -1)).errors()).as(example).isEmpty();
      }
    }
  }

  /** Terminal.out() is what ends a command quietly at a closed pipe. */
  @Test
  void nothingPrintsPastTheTerminalOrFormatsByTheLocale() {
    JavaClasses classes =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("nitsd");
    noClasses()
        .should()
        .accessField(System.class, "out")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching("java\\.text\\.\\w*Format|java\\.util\\.(Scanner|Formatter)")
        .orShould()
        .callMethodWhere(
            DescribedPredicate.describe(
                "follows the default locale", ConventionsTest::followsLocale))
        .check(classes);
  }

  private static boolean followsLocale(JavaMethodCall call) {
    String method = call.getTargetOwner().getSimpleName() + "." + call.getName();
    return method.matches(
            "String\\.(format|formatted|to(Lower|Upper)Case)|Print\\w+\\.(printf|format)|DateTimeFormatter\\.ofPattern")
        && call.getTarget().getRawParameterTypes().stream()
            .noneMatch(type -> type.isEquivalentTo(Locale.class));
  }

  @Test
  void whatAScriptMayWantHasJson() {
    List<String> lacking = new ArrayList<>();
    commands()
        .filter(
            command ->
                spec(command).userObject() instanceof Subcommand
                    && spec(command).findOption("--json") == null)
        .forEach(lacking::add);
    assertThat(lacking).isSubsetOf(WITHOUT_JSON);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aMistypedNameGetsTheRightOne(String command) {
    String name = spec(command).name();
    char[] letters = name.toCharArray();
    letters[letters.length - 1] = name.charAt(name.length() - 2);
    letters[letters.length - 2] = name.charAt(name.length() - 1);
    String typo =
        name.length() > 3 && !Arrays.equals(letters, name.toCharArray())
            ? new String(letters)
            : name + "x";
    Run run = run(command.substring(0, command.length() - name.length()) + typo);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).containsPattern("(?i)did you mean.*\\b" + name + "\\b");
  }
}
