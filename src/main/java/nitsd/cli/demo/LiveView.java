package nitsd.cli.demo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nitsd.cli.Terminal;
import nitsd.cli.steer.WhyText;
import nitsd.control.Client;
import nitsd.control.Message;
import nitsd.control.StatusSummary;
import nitsd.text.Numbers;
import nitsd.text.Printable;
import nitsd.text.Wrap;

/** Shows the light and the backlight as they move, and works the laptop from the keyboard. */
final class LiveView {
  private static final double[] LIGHTS = {0, 2, 10, 40, 150, 500, 1500, 5000, 20_000};
  private static final String[] PLACES = {
    "darkness",
    "a bedroom at night",
    "a dim room",
    "a living room",
    "an office",
    "a bright office",
    "by a window",
    "in the shade",
    "daylight"
  };
  private static final long FRAME_MS = 60;
  private static final String ENTER = "\033[?1049h\033[?25l";
  private static final String LEAVE = "\033[?25h\033[?1049l";

  private final SimulatedLaptop laptop;
  private final Client daemon;
  private final Terminal terminal;
  private final int columns;
  private final int rows;
  private final boolean unicode;
  private int light;
  private boolean inSequence;
  private String drawn = "";

  LiveView(SimulatedLaptop laptop, Client daemon, Terminal terminal) {
    this.laptop = laptop;
    this.daemon = daemon;
    this.terminal = terminal;
    columns = Math.min(100, terminal.columns()) - 1;
    String height = terminal.stty("size").orElse("").split(" ", -1)[0];
    rows = height.matches("[1-9][0-9]{0,3}") ? Integer.parseInt(height) : Integer.MAX_VALUE;
    unicode = terminal.unicode();
    while (LIGHTS[light] < laptop.lux()) {
      light++;
    }
  }

  void show() throws IOException, InterruptedException {
    Optional<String> saved = terminal.stty("-g");
    terminal.stty("-icanon", "-echo");
    terminal.out().print(ENTER);
    try {
      while (readKeys()) {
        draw(daemon.ask(Message.request("why")));
        Thread.sleep(FRAME_MS);
      }
    } finally {
      Thread.interrupted();
      saved.ifPresent(terminal::stty);
      terminal.out().print(LEAVE);
      terminal.out().flush();
    }
  }

  /** False once the user has quit. An arrow is ESC, a bracket or O, and a capital letter. */
  private boolean readKeys() throws IOException {
    while (terminal.in().available() > 0) {
      int key = terminal.in().read();
      boolean arrow = inSequence;
      inSequence = key == '\033' || (inSequence && (key == '[' || key == 'O'));
      switch (arrow ? key : Character.toLowerCase(key)) {
        case 'A', '+', '=' -> laptop.press(1);
        case 'B', '-' -> laptop.press(-1);
        case 'C', '.' -> changeLight(1);
        case 'D', ',' -> changeLight(-1);
        case 'l' -> laptop.moveLid();
        case 'q', 4, -1 -> {
          return false;
        }
        default -> {}
      }
    }
    return true;
  }

  private void changeLight(int by) throws IOException {
    light = Math.max(0, Math.min(LIGHTS.length - 1, light + by));
    laptop.light(LIGHTS[light]);
  }

  private void draw(Message why) throws IOException {
    double percent = why.has("off_cause") ? 0 : laptop.percent();
    List<String> lines = new ArrayList<>();
    paragraph(lines, "The real nitsd daemon, on a simulated laptop.");
    lines.add(
        "Light   "
            + bar(light / (LIGHTS.length - 1.0))
            + " "
            + Numbers.brief(laptop.lux())
            + " lux");
    lines.add("        " + PLACES[light]);
    lines.add("Screen  " + bar(percent / 100) + " " + Numbers.fixed(percent, 0) + " %");
    paragraph(lines, "        " + StatusSummary.of(why));
    paragraph(
        lines, "Left, Right: the light.  Up, Down: the brightness keys.  L: the lid.  Q: quit.");
    paragraph(
        lines, "Meanwhile, try: nitsd curve --root " + Printable.of(laptop.root().toString()));
    WhyText.of(why)
        .forEach(
            sentence ->
                lines.addAll(sentence.isEmpty() ? List.of("") : Wrap.lines(sentence, columns)));
    List<String> shown = lines.subList(0, Math.min(lines.size(), rows));
    String frame = "\033[H" + String.join("\033[K\n", shown) + "\033[J";
    if (!frame.equals(drawn)) {
      drawn = frame;
      terminal.out().print(frame);
      terminal.out().flush();
    }
  }

  private void paragraph(List<String> lines, String text) {
    lines.addAll(text.length() <= columns ? List.of(text) : Wrap.lines(text, columns));
    lines.add("");
  }

  private String bar(double fraction) {
    int width = Math.max(5, Math.min(50, columns - 19));
    int filled = (int) Math.round(fraction * width);
    return (unicode ? "\u2588" : "#").repeat(filled)
        + (unicode ? "\u2591" : ".").repeat(width - filled);
  }
}
