package nitsd.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import nitsd.control.NotRunning;
import nitsd.text.BadInput;
import nitsd.text.Failure;
import nitsd.text.Printable;

/** The exit statuses, and the one place where an exception becomes a message. */
final class Exit {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int NOT_RUNNING = 3;

  private Exit() {}

  /** Tells the user what went wrong and returns the status for it. */
  static int report(Throwable problem, Terminal terminal) {
    if (problem instanceof Terminal.ReaderLeft) {
      return DONE;
    }
    if (problem instanceof UncheckedIOException && problem.getCause() != null) {
      return report(problem.getCause(), terminal);
    }
    String prefix = "nitsd: ";
    for (String line : describe(problem).split("\n", -1)) {
      terminal.err().println(prefix + Printable.of(line));
      prefix = "";
    }
    if (problem instanceof BadInput || problem instanceof InvalidPathException) {
      return BAD_INPUT;
    }
    return problem instanceof NotRunning ? NOT_RUNNING : FAILED;
  }

  private static String describe(Throwable problem) {
    String message = String.valueOf(problem.getMessage());
    if (problem instanceof AccessDeniedException) {
      return message + ": permission denied";
    }
    if (problem instanceof NoSuchFileException) {
      return message + ": no such file or folder";
    }
    if (problem instanceof InvalidPathException) {
      return message + "; a UTF-8 locale, such as LC_ALL=C.UTF-8, can name any file";
    }
    if (problem instanceof BadInput
        || problem instanceof Failure
        || problem instanceof IOException) {
      return message;
    }
    StackTraceElement[] stack = problem.getStackTrace();
    return "internal error, please report it: "
        + problem
        + (stack.length == 0 ? "" : " in " + stack[0]);
  }
}
