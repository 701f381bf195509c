package nitsd.config.toml;

/** The most that one file may hold. A file at these limits still loads in the daemon's heap. */
public final class TomlLimits {
  public static final int FILE_BYTES = 1 << 20;
  public static final int LINE_LENGTH = 1 << 17;
  public static final int NESTING = 16;
  public static final int LIST_ITEMS = 4096;
  public static final int TEXT_LENGTH = 1024;
  public static final int STATEMENTS = 5000;

  private TomlLimits() {}
}
