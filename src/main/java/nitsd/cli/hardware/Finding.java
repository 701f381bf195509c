package nitsd.cli.hardware;

/**
 * One thing that doctor has to say.
 *
 * @param id a lasting name for this kind of finding, for scripts
 * @param remedy what to do about it; empty if there is nothing to do
 */
record Finding(Severity severity, String id, String text, String remedy) {
  enum Severity {
    /** A fact, or a device that was passed over. */
    INFO,
    OK,
    /** Something that may be wrong, or that nitsd can do without. */
    WARNING,
    /** Something that keeps the screen from following the light. */
    FAULT
  }
}
