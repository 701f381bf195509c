package nitsd.cli.tuning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import nitsd.cli.Terminal;
import nitsd.text.Failure;
import nitsd.text.Wrap;

/** Questions and typed answers. They use standard error, which leaves the output for results. */
final class Dialogue {
  private static final int MAX_ANSWER_LENGTH = 200;
  private static final int MAX_COLUMNS = 80;

  private final Terminal terminal;
  private final int columns;

  /** Empty stands for the end of the input. */
  private final BlockingQueue<Optional<String>> answers = new SynchronousQueue<>();

  Dialogue(Terminal terminal) {
    this.terminal = terminal;
    columns = Math.min(MAX_COLUMNS, terminal.columns());
    // A read cannot time out, so a thread of its own does the waiting.
    Thread listener = new Thread(this::listen, "answers");
    listener.setDaemon(true);
    listener.start();
  }

  /** A paragraph, or an empty line. */
  void say(String text) {
    terminal.err().println(String.join("\n", Wrap.lines(text, columns)));
  }

  /** The answer in lower case. Throws {@link Failure} if the user quits or the input ends. */
  String ask(String question) throws InterruptedException {
    prompt(question);
    return accept(answers.take());
  }

  /** As {@link #ask}, and runs an action once the user has been silent for so long. */
  String ask(String question, long patienceMs, Runnable whenSilent) throws InterruptedException {
    prompt(question);
    Optional<String> answer = answers.poll(patienceMs, TimeUnit.MILLISECONDS);
    if (answer == null) {
      whenSilent.run();
      return accept(answers.take());
    }
    return accept(answer);
  }

  private void prompt(String question) {
    terminal.err().print(String.join("\n", Wrap.lines(question, columns - 1)) + " ");
  }

  private String accept(Optional<String> answer) {
    if (answer.isEmpty() || !terminal.inIsTerminal()) {
      terminal.err().println();
    }
    String word = answer.orElse("q").strip().toLowerCase(Locale.ROOT);
    if (word.equals("q") || word.equals("quit")) {
      throw new Failure(
          (answer.isEmpty() ? "the input ended" : "stopped") + "; nothing was changed");
    }
    return word;
  }

  private void listen() {
    Reader in = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
    try {
      Optional<String> line;
      do {
        line = readLine(in);
        answers.put(line);
      } while (line.isPresent());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Nobody types a line past the limit, so one counts as the end. */
  private static Optional<String> readLine(Reader in) {
    StringBuilder line = new StringBuilder();
    try {
      for (int c = in.read(); c != '\n'; c = in.read()) {
        if (c < 0 || line.length() > MAX_ANSWER_LENGTH) {
          return c < 0 && line.length() > 0 ? Optional.of(line.toString()) : Optional.empty();
        }
        line.append((char) c);
      }
      return Optional.of(line.toString());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
