package nitsd.linux;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The programs that are running, and which of them also set the brightness from the light. */
public final class RunningPrograms {
  /** The kernel cuts a program's name to this many characters. */
  private static final int NAME_LENGTH = 15;

  private static final List<String> RIVALS =
      List.of(
          "wluma",
          "clight",
          "illuminanced",
          "autolight",
          "lightum",
          "macbook-lighter",
          "calised",
          "gummyd",
          "yabd");

  private RunningPrograms() {}

  public static List<String> rivalsAmong(Set<String> names) {
    return RIVALS.stream().filter(names::contains).toList();
  }

  /** A root folder may bring a process table of its own. */
  public static Set<String> names(Sysfs sysfs) {
    Path table = sysfs.root().path("/proc");
    Set<String> names = new TreeSet<>();
    for (Path process : sysfs.list(Files.isDirectory(table) ? table : Path.of("/proc"))) {
      if (Character.isDigit(Sysfs.name(process).charAt(0))
          && !sysfs.text(process.resolve("stat")).contains(") Z ")) {
        String command = sysfs.text(process.resolve("cmdline")).split("\0", 2)[0];
        names.add(cut(command.substring(command.lastIndexOf('/') + 1)));
        names.add(cut(sysfs.text(process.resolve("comm"))));
      }
    }
    return names;
  }

  private static String cut(String name) {
    return name.substring(0, Math.min(name.length(), NAME_LENGTH));
  }
}
