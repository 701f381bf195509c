package nitsd.cli.demo;

import java.io.IOException;
import java.io.PrintStream;
import nitsd.cli.steer.WhyText;
import nitsd.control.Client;
import nitsd.control.Message;
import nitsd.text.Failure;
import nitsd.text.Numbers;

/** A short story in real time. Every figure in it is read back from the simulated backlight. */
final class DemoScript {
  private static final double WINDOW_LUX = 3000;
  private static final long LOOK_EVERY_MS = 50;
  private static final long PATIENCE_MS = 60_000;
  private static final long BETWEEN_PRESSES_MS = 400;

  private interface Condition {
    boolean holds(Message status) throws IOException;
  }

  private final SimulatedLaptop laptop;
  private final Client daemon;
  private final PrintStream out;

  DemoScript(SimulatedLaptop laptop, Client daemon, PrintStream out) {
    this.laptop = laptop;
    this.daemon = daemon;
    this.out = out;
  }

  void play() throws IOException, InterruptedException {
    double office = laptop.lux();
    out.println("The real nitsd daemon, on a simulated laptop.\n");
    out.println("     light  screen");
    walkInto(office, "You open the laptop in an office.");
    for (int press = 0; press < 3; press++) {
      double before = daemon.ask(Message.request("status")).number("percent");
      laptop.press(-1);
      await(status -> status.number("percent") < before);
      Thread.sleep(BETWEEN_PRESSES_MS);
    }
    tell("Too bright: you press the down key three times.");
    walkInto(WINDOW_LUX, "You move to a sunny window.");
    walkInto(office, "Back in the office, nitsd remembers.");
    out.println("\n$ nitsd why");
    WhyText.of(daemon.ask(Message.request("why"))).forEach(out::println);
  }

  private void walkInto(double lux, String caption) throws IOException, InterruptedException {
    laptop.light(lux);
    await(
        status ->
            status.has("ambient_lux") && Math.abs(status.number("ambient_lux") / lux - 1) < 0.1);
    tell(caption);
  }

  private void tell(String caption) throws IOException, InterruptedException {
    await(status -> Math.abs(status.number("percent") - laptop.percent()) < 0.1);
    String light = padded(Numbers.brief(laptop.lux()) + " lux", 10);
    out.println(light + padded(Numbers.fixed(laptop.percent(), 0) + " %", 8) + "  " + caption);
    out.flush();
  }

  private void await(Condition condition) throws IOException, InterruptedException {
    for (long waitedMs = 0;
        !condition.holds(daemon.ask(Message.request("status")));
        waitedMs += LOOK_EVERY_MS) {
      if (waitedMs > PATIENCE_MS) {
        throw new Failure("the simulated screen did not follow within a minute; please report it");
      }
      Thread.sleep(LOOK_EVERY_MS);
    }
  }

  private static String padded(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }
}
