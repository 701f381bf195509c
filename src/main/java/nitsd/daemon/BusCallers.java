package nitsd.daemon;

import static nitsd.linux.BusRequest.ERROR;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import nitsd.control.Message;
import nitsd.control.Protocol;
import nitsd.linux.Bus;
import nitsd.linux.BusObject;
import nitsd.linux.BusRequest;
import nitsd.linux.BusValues;

/**
 * Takes calls on the bus to the router. It asks the bus who each caller is, and ends what is tied
 * to a caller when that leaves the bus.
 */
final class BusCallers {
  static final int MAX_WAITING_PER_CALLER = 256;
  private static final int MAX_WAITING = 2 * MAX_WAITING_PER_CALLER;

  private final Bus bus;
  private final RequestRouter router;

  /** By unique name, the calls that wait for the bus to say who sent them. */
  private final Map<String, List<Call>> waiting = new HashMap<>();

  /** By unique name, the callers to which something has been tied. Others are not remembered. */
  private final Map<String, BusCaller> followed = new HashMap<>();

  private int waitingCount;

  BusCallers(Bus bus, RequestRouter router) {
    this.bus = bus;
    this.router = router;
  }

  /**
   * @param returned makes the values of the reply from the request's result
   */
  void submit(BusRequest request, Message fields, Function<Message, List<?>> returned) {
    String sender = request.sender();
    Call call = new Call(request, fields, returned);
    List<Call> own = waiting.get(sender);
    if (own == null && followed.containsKey(sender)) {
      router.submit(followed.get(sender), fields, call);
      return;
    }
    if (waitingCount >= MAX_WAITING || (own != null && own.size() >= MAX_WAITING_PER_CALLER)) {
      request.fail(ERROR + "LimitsExceeded", "too many calls are waiting; try again");
      return;
    }
    if (own == null) {
      own = new ArrayList<>();
      waiting.put(sender, own);
      identify(sender, own);
    }
    own.add(call);
    waitingCount++;
  }

  private void identify(String sender, List<Call> calls) {
    bus.call(
        BusObject.DRIVER.method("GetConnectionCredentials", "s", sender),
        credentials -> {
          BusCaller caller = new BusCaller(sender, credentials);
          stopWaiting(sender, calls);
          calls.forEach(call -> router.submit(caller, call.fields(), call));
        },
        error -> {
          stopWaiting(sender, calls);
          calls.forEach(call -> call.refusal(Protocol.DENIED, "the bus cannot say who is calling"));
        });
  }

  private void stopWaiting(String sender, List<Call> calls) {
    waiting.remove(sender);
    waitingCount -= calls.size();
  }

  private record Call(BusRequest request, Message fields, Function<Message, List<?>> returned)
      implements RequestRouter.Reply {
    @Override
    public void result(Message result) {
      request.reply(returned.apply(result).toArray());
    }

    @Override
    public void refusal(String code, String reason) {
      String name =
          switch (code) {
            case Protocol.DENIED -> "AccessDenied";
            case Protocol.BAD_REQUEST -> "InvalidArgs";
            default -> "Failed";
          };
      request.fail(ERROR + name, reason);
    }
  }

  /** One connection to the bus. */
  private final class BusCaller implements Caller {
    private final String name;
    private final long id = router.newCallerId();
    private final int uid;
    private final List<?> groups;
    private final Map<String, Runnable> ties = new LinkedHashMap<>();

    BusCaller(String name, BusValues credentials) {
      this.name = name;
      uid = (int) credentials.entry(0, "UnixUserID").orElse(BusValues.of()).integer(0);
      groups =
          credentials.entry(0, "UnixGroupIDs").orElse(BusValues.of(List.of())).list(0).values();
    }

    @Override
    public int uid() {
      return uid;
    }

    @Override
    public boolean isInGroup(int gid) {
      return groups.contains(Integer.toUnsignedLong(gid));
    }

    @Override
    public long id() {
      return id;
    }

    /** Even a call whose sender has left must be answered, since that frees its message. */
    @Override
    public boolean isOpen() {
      return true;
    }

    @Override
    public void push(Message message) {
      throw new IllegalStateException("a stream was started on the bus");
    }

    @Override
    public void tie(String tie, Runnable ending) {
      ties.put(tie, ending);
      if (!equals(followed.put(name, this))) {
        bus.onOwner(name, this::presenceChanged);
      }
    }

    @Override
    public void untie(String tie) {
      ties.remove(tie);
    }

    @Override
    public void dismiss(String code, String reason) {
      endTies();
    }

    private void presenceChanged(boolean present) {
      if (!present) {
        followed.remove(name, this);
        endTies();
      }
    }

    private void endTies() {
      List<Runnable> endings = List.copyOf(ties.values());
      ties.clear();
      endings.forEach(Runnable::run);
    }
  }
}
