package nitsd.control;

import java.nio.file.Path;
import nitsd.text.BadInput;
import nitsd.text.Failure;

/** What both ends of the control socket agree on: its place, its limit and a reply's envelope. */
public final class Protocol {
  /** The longest request. The largest real one is an imported profile. */
  public static final int MAX_REQUEST_BYTES = 128 * 1024;

  /** The {@code code} of a reply to a malformed request. */
  public static final String BAD_REQUEST = "bad_request";

  /** The {@code code} of a reply to someone who may not ask this. */
  public static final String DENIED = "denied";

  /** The {@code code} of a reply to a sound request that could not be carried out. */
  public static final String FAILED = "failed";

  private Protocol() {}

  public static Path socket(Path root) {
    return root.resolve("run/nitsd/control.sock");
  }

  /** The line that carries a result. */
  public static String success(Message result) {
    String fields = result.toString().substring(1);
    return "{\"ok\":true" + (fields.length() > 1 ? "," : "") + fields + "\n";
  }

  /** The line that carries a refusal. */
  public static String refusal(String code, String error) {
    return new Message().put("ok", false).put("code", code).put("error", error) + "\n";
  }

  /** The result in a reply's line. A refusal is thrown as {@link BadInput} or {@link Failure}. */
  public static Message result(String line) {
    Message reply = Message.parse(line);
    if (!reply.flag("ok")) {
      String error = reply.text("error");
      throw reply.text("code").equals(BAD_REQUEST) ? new BadInput(error) : new Failure(error);
    }
    reply.json().remove("ok");
    return reply;
  }
}
