package nitsd.linux;

import com.sun.jna.Pointer;
import java.util.List;
import java.util.Objects;

/**
 * A method call to us. It must be answered, now or in a later turn of the loop, and only the first
 * answer counts.
 */
public final class BusRequest {
  /** The start of the names of D-Bus's own errors. */
  public static final String ERROR = "org.freedesktop.DBus.Error.";

  private final BusConnection connection;
  private final Pointer call;
  private final String returns;
  private final String sender;
  private final BusValues arguments;
  private boolean answered;

  BusRequest(BusConnection connection, Pointer call, String returns, BusValues arguments) {
    this.connection = connection;
    this.call = call;
    this.returns = returns;
    sender = Objects.toString(LibSystemd.sd_bus_message_get_sender(call), "");
    this.arguments = arguments;
    LibSystemd.sd_bus_message_ref(call);
  }

  /** The caller's unique name. */
  public String sender() {
    return sender;
  }

  public BusValues arguments() {
    return arguments;
  }

  /** The values must fit what the method is declared to return. */
  public void reply(Object... values) {
    if (!answered) {
      connection.reply(call, returns, List.of(values));
      release();
    }
  }

  /** Answers with an error, whose name is such as {@code ERROR + "AccessDenied"}. */
  public void fail(String name, String text) {
    if (!answered) {
      connection.fail(call, name, text);
      release();
    }
  }

  private void release() {
    answered = true;
    LibSystemd.sd_bus_message_unref(call);
  }
}
