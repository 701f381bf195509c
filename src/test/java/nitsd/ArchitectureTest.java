package nitsd;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Holds the code to the table of packages in docs/contributing/architecture.md, and the table to
 * the code.
 */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("nitsd");
  private static final String[] PURE = {
    "nitsd.light..",
    "nitsd.curve..",
    "nitsd.learn..",
    "nitsd.night..",
    "nitsd.policy..",
    "nitsd.metering.."
  };

  /** Each package, and the others that it may use. */
  private static Map<String, Set<String>> documented() throws IOException {
    Map<String, Set<String>> table = new TreeMap<>();
    for (String line : Files.readAllLines(Path.of("docs/contributing/architecture.md"))) {
      String[] cells = line.split("\\|", -1);
      if (line.matches("\\| `[a-z]+` \\|.*")) {
        Set<String> used = new TreeSet<>(Set.of("text"));
        Pattern.compile("`(\\w+)`").matcher(cells[3]).results().forEach(m -> used.add(m.group(1)));
        table.put(cells[1].replaceAll("\\W", ""), cells[3].contains("any") ? Set.of("any") : used);
      }
    }
    return table;
  }

  private static String part(JavaClass type) {
    return type.getPackageName().split("\\.", -1)[1];
  }

  @Test
  void eachPackageUsesOnlyWhatTheTableAllows() throws IOException {
    Map<String, Set<String>> table = documented();
    assertThat(new TreeSet<>(CLASSES.stream().map(ArchitectureTest::part).toList()))
        .isEqualTo(table.keySet());
    table.forEach(
        (name, allowed) -> {
          String[] forbidden =
              table.keySet().stream()
                  .filter(other -> !other.equals(name) && !allowed.contains(other))
                  .map(other -> "nitsd." + other + "..")
                  .toArray(String[]::new);
          if (!allowed.contains("any")) {
            noClasses()
                .that()
                .resideInAPackage("nitsd." + name + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden)
                .check(CLASSES);
          }
        });
  }

  @Test
  void theCoreHasNoInputOutputClockOrThread() {
    noClasses()
        .that()
        .resideInAnyPackage(PURE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio..", "java.net..", "java.util.concurrent..")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\.(?!Serializable).*|java\\.lang\\.Thread|java\\.time\\.Clock")
        .orShould()
        .accessTargetWhere(
            DescribedPredicate.describe(
                "reads a clock or the environment",
                access ->
                    access
                        .getName()
                        .matches("now|nanoTime|currentTimeMillis|systemDefault|getenv|out|err")))
        .check(CLASSES);
  }

  @Test
  void jnaAndPicocliStayAtTheirEdges() {
    noClasses()
        .that()
        .resideOutsideOfPackages("nitsd.linux..", "nitsd.desktop..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.sun.jna..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("nitsd.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CLASSES);
  }
}
