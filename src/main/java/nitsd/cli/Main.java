package nitsd.cli;

/** The program's entry. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(run(args, Terminal.ofProcess()));
  }

  /** Runs one command line to its end and returns the exit status. */
  static int run(String[] args, Terminal terminal) {
    try {
      try {

        return Shortcut.ran(args, terminal) ? Exit.DONE : Nitsd.execute(args, terminal);
      } finally {
        terminal.out().flush();
      }
    } catch (Throwable problem) {
      return Exit.report(problem, terminal);
    }
  }
}
