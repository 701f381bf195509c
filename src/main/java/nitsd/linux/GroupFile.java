package nitsd.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;

/** Finds a group in the machine's own files. NSS is not asked, as it may wait for a network. */
public final class GroupFile {
  /** Image-based systems keep their built-in groups in the second. */
  private static final String[] FILES = {"/etc/group", "/usr/lib/group"};

  private GroupFile() {}

  /** The id of the group with this name or number. */
  public static OptionalInt find(Root root, String group) {
    for (String file : FILES) {
      for (String line : text(root.path(file)).split("\n", -1)) {
        String[] fields = line.split(":", -1);
        if (fields.length > 2 && fields[0].equals(group)) {
          return id(fields[2]);
        }
      }
    }
    return id(group);
  }

  private static String text(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException absent) {
      return "";
    }
  }

  private static OptionalInt id(String digits) {
    try {
      return OptionalInt.of(Integer.parseUnsignedInt(digits));
    } catch (NumberFormatException e) {
      return OptionalInt.empty();
    }
  }
}
