package nitsd.config;

/** The file and line that gave a key its value. */
public record Origin(String file, int line) {
  @Override
  public String toString() {
    return file + ":" + line;
  }
}
