package nitsd.linux;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Looks at small files under a root. Nothing here throws, or waits for a FIFO's writer. */
public record Sysfs(Kernel kernel, Root root) {
  private static final int MAX_TEXT_BYTES = 4096;

  /** The entries of a folder such as {@code /sys/class/leds} under the root. */
  public List<Path> list(String absolute) {
    return list(root.path(absolute));
  }

  /** The folder's entries, with {@code event2} before {@code event10}; none if it is missing. */
  public List<Path> list(Path folder) {
    List<Path> entries = new ArrayList<>();
    if (!Files.isDirectory(folder)) {
      return entries;
    }
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path entry : stream) {
        entries.add(entry);
      }
    } catch (IOException | DirectoryIteratorException e) {
      entries.clear();
    }
    entries.sort(Sysfs::byStemThenNumber);
    return entries;
  }

  private static int byStemThenNumber(Path first, Path second) {
    String a = name(first);
    String b = name(second);
    int order = stem(a).compareTo(stem(b));
    return order != 0 ? order : a.length() != b.length() ? a.length() - b.length() : a.compareTo(b);
  }

  private static String stem(String name) {
    int end = name.length();
    while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(0, end);
  }

  /** The last part of a path. */
  public static String name(Path path) {
    Path name = path.getFileName();
    return name == null ? "" : name.toString();
  }

  /** The path with its links followed, or as it is if it leads nowhere. */
  public static Path resolved(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path;
    }
  }

  /** Text that differs once the path leads to another file or folder; empty if it leads nowhere. */
  public static String identity(Path path) {
    try {
      return String.valueOf(Files.readAttributes(path, BasicFileAttributes.class).fileKey());
    } catch (IOException e) {
      return "";
    }
  }

  /** The file's text without the blanks around it; empty if it cannot be read. */
  public String text(Path file) {
    int fd = kernel.open(file, Kernel.O_RDONLY | Kernel.O_NONBLOCK);
    if (fd < 0) {
      return "";
    }
    byte[] bytes = new byte[256];
    int length = kernel.pread(fd, bytes);
    if (length == bytes.length) {
      bytes = Arrays.copyOf(bytes, MAX_TEXT_BYTES);
      length = kernel.pread(fd, bytes);
    }
    kernel.close(fd);
    return length <= 0 ? "" : new String(bytes, 0, length, StandardCharsets.UTF_8).trim();
  }

  /** The file's whole number from 0 up, or minus an {@link Errno}. */
  public int number(Path file) {
    try (Attribute attribute = open(file, Kernel.O_RDONLY)) {
      return attribute.read();
    }
  }

  /** The file's decimal number, or {@code otherwise} if it holds none. */
  public double decimal(Path file, double otherwise) {
    try {
      double value = Double.parseDouble(text(file));
      return Double.isFinite(value) ? value : otherwise;
    } catch (NumberFormatException e) {
      return otherwise;
    }
  }

  /** Replaces the text of a file that exists. Returns 0, or minus an {@link Errno}. */
  public int write(Path file, String text) {
    int fd = kernel.open(file, Kernel.O_WRONLY | Kernel.O_NONBLOCK);
    if (fd < 0) {
      return fd;
    }
    byte[] bytes = (text + "\n").getBytes(StandardCharsets.UTF_8);
    int written = kernel.pwrite(fd, bytes, bytes.length);
    if (written > 0 && !root.isReal()) {
      kernel.truncate(fd, written);
    }
    kernel.close(fd);
    return Math.min(written, 0);
  }

  /** The kernel's release. The service cannot see that file, and a folder need not have it. */
  public String kernelRelease() {
    String release = text(root.path("/proc/sys/kernel/osrelease"));
    return release.isEmpty() ? System.getProperty("os.version") : release;
  }

  /** Keeps a number's file open. Use {@link Kernel#O_RDWR} to write it. */
  public Attribute open(Path file, int flags) {
    return new Attribute(kernel, file, flags, !root.isReal());
  }
}
