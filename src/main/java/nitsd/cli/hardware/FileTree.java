package nitsd.cli.hardware;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import nitsd.text.BadInput;

/**
 * Small files, links and FIFOs under relative paths, to be written as a folder or a tar archive.
 * Several threads may add to it, and it can be written while one of them is stuck.
 */
final class FileTree {
  private final Map<Path, String> files = new ConcurrentSkipListMap<>();
  private final Map<Path, Path> links = new ConcurrentSkipListMap<>();
  private final Set<Path> fifos = new ConcurrentSkipListSet<>();

  void file(Path path, String text) {
    files.put(path, text);
  }

  void link(Path path, Path target) {
    links.put(path, target);
  }

  void fifo(Path path) {
    fifos.add(path);
  }

  int fileCount() {
    return files.size();
  }

  static boolean isArchive(Path target) {
    return target.toString().matches("(?s).*\\.(tar|tar\\.gz|tgz)");
  }

  /** Refuses a place where something would be overwritten, or that cannot be made. */
  static void check(Path target) throws IOException {
    Path parent = target.toAbsolutePath().getParent();
    if (parent == null || !Files.isDirectory(parent)) {
      throw new BadInput("cannot write " + target + ": name a place in a folder that exists");
    }
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !isEmptyFolder(target)) {
      throw new BadInput(target + " exists already; remove it, or choose another name");
    }
  }

  private static boolean isEmptyFolder(Path target) throws IOException {
    if (isArchive(target) || !Files.isDirectory(target)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(target)) {
      return entries.findAny().isEmpty();
    }
  }

  void write(Path target) throws IOException, InterruptedException {
    if (!isArchive(target)) {
      writeFolder(target.toAbsolutePath());
      return;
    }
    Path staging = Files.createTempDirectory("nitsd-snapshot");
    try {
      Path folder = staging.resolve("tree");
      writeFolder(folder);
      String create = target.toString().endsWith("gz") ? "-czf" : "-cf";
      // The owner's name would otherwise be in every entry.
      run(
          folder,
          List.of(
              "tar", "--owner=0", "--group=0", create, target.toAbsolutePath().toString(), "."));
    } finally {
      try (Stream<Path> all = Files.walk(staging)) {
        all.sorted(Comparator.reverseOrder()).forEach(entry -> entry.toFile().delete());
      }
    }
  }

  private void writeFolder(Path folder) throws IOException, InterruptedException {
    for (Map.Entry<Path, Path> link : links.entrySet()) {
      Path path = place(folder, link.getKey());
      Path target = Files.createDirectories(folder.resolve(link.getValue()));
      Files.createSymbolicLink(path, path.resolveSibling("").relativize(target));
    }
    for (Map.Entry<Path, String> file : files.entrySet()) {
      String text = file.getValue();
      Files.writeString(place(folder, file.getKey()), text.isEmpty() ? "" : text + "\n");
    }
    List<String> command = new ArrayList<>(List.of("mkfifo"));
    for (Path fifo : fifos) {
      command.add(place(folder, fifo).toString());
    }
    if (command.size() > 1) {
      run(folder, command);
    }
  }

  private static Path place(Path folder, Path relative) throws IOException {
    Path path = folder.resolve(relative);
    if (!Files.isDirectory(path.resolveSibling(""))) {
      Files.createDirectories(path.resolveSibling(""));
    }
    return path;
  }

  private static void run(Path folder, List<String> command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(said.strip());
    }
  }
}
