package nitsd.control;

import java.util.Objects;

/** This build's release, which the command line and the daemon both report. */
public final class Version {
  private Version() {}

  /** From the jar's manifest. */
  public static String number() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
