package nitsd.linux;

import java.nio.file.Path;

/** The folder that stands for {@code /}. Under any other, plain files and FIFOs are the machine. */
public record Root(Path folder) {
  public Root {
    folder = folder.toAbsolutePath().normalize();
  }

  /** Where a path such as {@code /sys/class/backlight} is under this root. */
  public Path path(String absolute) {
    return folder.resolve(absolute.startsWith("/") ? absolute.substring(1) : absolute);
  }

  public boolean isReal() {
    return folder.getNameCount() == 0;
  }
}
