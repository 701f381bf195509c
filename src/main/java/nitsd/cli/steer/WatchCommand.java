package nitsd.cli.steer;

import java.io.IOException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import nitsd.cli.DisplaySubcommand;
import nitsd.control.Client;
import nitsd.control.Message;
import nitsd.control.StatusSummary;
import nitsd.text.BadInput;
import nitsd.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code nitsd watch}. */
@Command(
    name = "watch",
    description = {"Print a line at each change, until interrupted."},
    footer = {"  nitsd watch", "  nitsd watch --waybar   For a bar's custom module"})
public final class WatchCommand extends DisplaySubcommand {
  @Option(names = "--json", description = "Print the whole status, one JSON object a line.")
  private boolean json;

  @Option(
      names = "--waybar",
      description = "Print what a waybar module with return-type json reads.")
  private boolean waybar;

  @Override
  protected int run() throws IOException {
    if (json && waybar) {
      throw new BadInput("choose one of --json and --waybar");
    }
    try (Client client = Client.connect(root())) {
      for (Message status = client.ask(addressed(Message.request("watch")));
          ;
          status = client.next()) {
        out().println(json ? status.toString() : waybar ? forWaybar(status) : forPeople(status));
        out().flush();
      }
    }
  }

  private static String forPeople(Message status) {
    LocalTime now = LocalTime.now(ZoneId.systemDefault());
    String light =
        status.has("ambient_lux")
            ? ", in " + Numbers.brief(status.number("ambient_lux")) + " lux"
            : "";
    return DateTimeFormatter.ISO_LOCAL_TIME.format(now.withNano(0))
        + "  "
        + StatusSummary.of(status)
        + light;
  }

  private static String forWaybar(Message status) {
    long percent = status.has("percent") ? Math.round(status.number("percent")) : 0;
    List<String> classes = new ArrayList<>(List.of(status.text("reason")));
    classes.addAll(status.texts("modifiers"));
    // waybar reads a tooltip as Pango markup.
    String tooltip =
        StatusText.full(status).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return new Message()
        .put("text", status.has("percent") ? percent + "%" : "")
        .put("percentage", percent)
        .put("alt", status.text("reason"))
        .putTexts("class", classes)
        .put("tooltip", tooltip)
        .toString();
  }
}
