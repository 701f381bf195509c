package nitsd.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Opens the files that a user names, and says in plain words why one cannot be read. */
public final class InputFiles {
  private InputFiles() {}

  public static InputStream open(Path file) {
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** The whole file. One past the limit is refused without reading the rest of it. */
  public static byte[] read(Path file, int maxBytes) {
    try (InputStream in = open(file)) {
      byte[] bytes = in.readNBytes(maxBytes + 1);
      if (bytes.length > maxBytes) {
        throw new BadInput(
            Printable.of(file.toString())
                + ": the file is larger than the limit of "
                + Numbers.brief(maxBytes / (double) (1 << 20))
                + " MiB");
      }
      return bytes;
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  public static BadInput unreadable(String file, IOException cause) {
    return new BadInput("cannot read " + Printable.of(file) + ": " + reason(cause));
  }

  /** Why a file could not be used, without its name or the exception's. */
  public static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? "it is not the kind of file expected" : Printable.of(reason);
  }
}
