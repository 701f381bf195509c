package nitsd.config;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import nitsd.config.toml.TomlLimits;
import nitsd.text.BadInput;
import nitsd.text.Encoding;
import nitsd.text.InputFiles;
import nitsd.text.Printable;
import org.jspecify.annotations.Nullable;

/** Finds and loads the configuration's files. Any mistake in them is a {@link BadInput}. */
public final class ConfigFiles {
  public static final int MAX_DROP_INS = 256;

  private ConfigFiles() {}

  public static Path mainFile(Path root) {
    return root.resolve("etc/nitsd/config.toml");
  }

  public static Path dropInFolder(Path root) {
    return root.resolve("etc/nitsd/config.d");
  }

  /**
   * What the daemon runs on: the main file if there is one, then the drop-ins in name order.
   *
   * @param instead a file that must exist, to take the place of the main file
   */
  public static Config load(Path root, @Nullable Path instead) {
    Loader loader = new Loader();
    for (Path file : list(root, instead)) {
      add(loader, file);
    }
    return loader.finish();
  }

  /** One file alone, over its preset. */
  public static Config read(Path file) {
    Loader loader = new Loader();
    add(loader, file);
    return loader.finish();
  }

  /** What {@link #load} would give if a drop-in of this name held this text. */
  public static Config loadWith(Path root, String dropIn, String text) {
    Path changed = dropInFolder(root).resolve(dropIn);
    List<Path> files = dropIns(dropInFolder(root));
    files.remove(changed);
    files.add(changed);
    Collections.sort(files);
    Loader loader = new Loader();
    if (hasMainFile(root)) {
      add(loader, mainFile(root));
    }
    for (Path file : files) {
      if (file.equals(changed)) {
        loader.add(Printable.of(file.toString()), text);
      } else {
        add(loader, file);
      }
    }
    return loader.finish();
  }

  /** A broken link or an unreadable file counts, so that it is reported and not passed over. */
  private static boolean hasMainFile(Path root) {
    return !Files.notExists(mainFile(root), LinkOption.NOFOLLOW_LINKS);
  }

  private static List<Path> list(Path root, @Nullable Path instead) {
    List<Path> files = dropIns(dropInFolder(root));
    if (instead != null || hasMainFile(root)) {
      files.add(0, instead == null ? mainFile(root) : instead);
    }
    return files;
  }

  private static List<Path> dropIns(Path folder) {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      for (Path file : listing) {
        // Editors keep their locks and backups under names with a leading dot.
        String name = file.getFileName().toString();
        if (name.endsWith(".toml") && !name.startsWith(".") && !Files.isDirectory(file)) {
          files.add(file);
        }
        if (files.size() > MAX_DROP_INS) {
          throw new BadInput(
              folder + ": there are more than the limit of " + MAX_DROP_INS + " files");
        }
      }
    } catch (NoSuchFileException e) {
      return files;
    } catch (DirectoryIteratorException e) {
      throw InputFiles.unreadable(folder.toString(), new IOException(e.getMessage(), e));
    } catch (IOException e) {
      throw InputFiles.unreadable(folder.toString(), e);
    }
    Collections.sort(files);
    return files;
  }

  private static void add(Loader loader, Path file) {
    byte[] bytes = InputFiles.read(file, TomlLimits.FILE_BYTES);
    loader.add(Printable.of(file.toString()), new String(bytes, Encoding.of(bytes)));
  }
}
