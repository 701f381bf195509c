package nitsd.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import nitsd.text.BadInput;
import nitsd.text.InputFiles;
import org.jspecify.annotations.Nullable;

/**
 * One stored JSON object with a {@code version}, readable by its owner alone. Whatever happens, the
 * file holds all of one save or all of the one before. No method throws: faults become warnings.
 */
public final class StateFile {
  /** Waits until a file or a folder is on the disk. Tests put a slow or a failing disk here. */
  public interface Sync {
    void sync(Path path) throws IOException;
  }

  /** What is at the path, as far as we know. */
  private enum Found {
    UNKNOWN,
    OURS,
    DAMAGED,
    NEWER,
    UNREADABLE
  }

  private final Path file;
  private final int version;
  private final Consumer<String> warn;
  private final Sync disk;
  private Found found = Found.UNKNOWN;
  private volatile @Nullable String fault;
  private boolean untouched;

  /**
   * Touches nothing yet.
   *
   * @param version the format that is written, and the newest that is read
   */
  public StateFile(Path file, int version, Consumer<String> warn) {
    this(file, version, warn, StateFile::force);
  }

  public StateFile(Path file, int version, Consumer<String> warn, Sync disk) {
    this.disk = disk;
    this.file = file;
    this.version = version;
    this.warn = warn;
  }

  /** For a dry run: from now on the file is only read, and a save does nothing. */
  public void leaveUntouched() {
    untouched = true;
  }

  /** Where the daemon keeps one user's files. */
  public static Path userFolder(Path root, long uid) {
    return root.resolve("var/lib/nitsd/users/" + uid);
  }

  /**
   * What the reader makes of the file; empty if there is none that can be used. A damaged file is
   * renamed. One that is newer or cannot be read is left alone, and is never saved over.
   *
   * @param reader throws {@link BadInput} to call the file damaged
   */
  public <T> Optional<T> load(Function<JsonObject, T> reader) {
    found = Found.OURS;
    try {
      byte[] bytes = read();
      if (VersionedJson.version(bytes) <= version) {
        return Optional.of(reader.apply(VersionedJson.parse(bytes)));
      }
      found = Found.NEWER;
      report(file + " was written by a newer nitsd and is left untouched, so changes are not kept");
    } catch (BadInput e) {
      found = Found.DAMAGED;
      warn.accept(
          file
              + " is damaged ("
              + e.getMessage()
              + ")"
              + (untouched ? "" : "; setting it aside as " + aside()));
      trySetAside();
    } catch (IOException e) {
      if (e instanceof AccessDeniedException || Files.exists(file)) {
        found = Found.UNREADABLE;
        report("cannot read " + file + ": " + InputFiles.reason(e) + "; changes are not kept");
      }
    }
    return Optional.empty();
  }

  /**
   * Writes the content, with the version added, and waits for the disk.
   *
   * @return false if it has failed, and is worth trying again
   */
  @CanIgnoreReturnValue
  public boolean save(JsonObject content) {
    if (untouched) {
      return true;
    }
    JsonObject whole = new JsonObject();
    whole.addProperty(VersionedJson.VERSION, version);
    for (Map.Entry<String, JsonElement> field : content.entrySet()) {
      whole.add(field.getKey(), field.getValue());
    }
    byte[] bytes = (whole + "\n").getBytes(UTF_8);
    if (found == Found.UNKNOWN) {
      load(json -> json);
    }
    if (bytes.length > VersionedJson.MAX_BYTES) {
      report("cannot save " + file + ": it would be too large to read back");
    } else if (found != Found.NEWER && found != Found.UNREADABLE) {
      try {
        setAside();
        replace(bytes);
        fault = null;
      } catch (IOException e) {
        report("cannot save " + file + ": " + InputFiles.reason(e) + "; will try again");
        return false;
      }
    }
    return true;
  }

  /** Why the file is not being kept up to date, in words for its user; empty if it is. */
  public Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  private byte[] read() throws IOException {
    // Opening a pipe would wait for ever.
    if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
      throw new BadInput("it is not a plain file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(VersionedJson.MAX_BYTES + 1);
    }
  }

  private void replace(byte[] bytes) throws IOException {
    Path draft = folder().resolve(file.getFileName() + ".new");
    Files.createDirectories(folder(), mode("rwx------"));
    Files.deleteIfExists(draft);
    try {
      try (FileChannel out =
          FileChannel.open(draft, Set.of(CREATE_NEW, WRITE), mode("rw-------"))) {
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        while (rest.hasRemaining()) {
          out.write(rest);
        }
      }
      disk.sync(draft);
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    // The new name outlasts a power cut only once its folder is on the disk too.
    disk.sync(folder());
  }

  private static void force(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      channel.force(true);
    }
  }

  private void trySetAside() {
    try {
      setAside();
    } catch (IOException e) {
      report("cannot set " + file + " aside: " + InputFiles.reason(e));
    }
  }

  private void setAside() throws IOException {
    if (found == Found.DAMAGED && !untouched && Files.exists(file)) {
      Files.deleteIfExists(aside());
      Files.move(file, aside(), ATOMIC_MOVE);
    }
    found = Found.OURS;
  }

  private Path aside() {
    return folder().resolve(file.getFileName() + ".damaged");
  }

  private Path folder() {
    return file.toAbsolutePath().resolveSibling(".").normalize();
  }

  /** Warns once of each fault, however often the save is tried. */
  private void report(String message) {
    if (!message.equals(fault)) {
      warn.accept(message);
    }
    fault = message;
  }

  private static FileAttribute<?> mode(String permissions) {
    return PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions));
  }
}
