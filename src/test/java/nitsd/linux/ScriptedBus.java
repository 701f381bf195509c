package nitsd.linux;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A client's bus on virtual time, with the answers that a test gives it. It serves nothing. */
public final class ScriptedBus implements Bus {
  private final Loop loop;
  private final Map<BusCall, BusValues> answers = new HashMap<>();
  private final Map<String, Consumer<BusValues>> signals = new HashMap<>();
  private final Map<String, Consumer<Boolean>> owners = new HashMap<>();
  private final List<String> called = new ArrayList<>();

  public ScriptedBus(Loop loop) {
    this.loop = loop;
  }

  public void answer(BusCall call, Object... values) {
    answers.put(call, BusValues.of(values));
  }

  public void refuse(BusCall call) {
    answers.remove(call);
  }

  public void setOwned(String service, boolean owned) {
    owners.get(service).accept(owned);
  }

  public void signal(String member, BusValues values) {
    signals.get(member).accept(values);
  }

  /** The names of the methods that were called. */
  public List<String> called() {
    return called;
  }

  public int subscriptions() {
    return signals.size();
  }

  @Override
  public void call(BusCall call, Consumer<BusValues> replied, Consumer<String> failed) {
    called.add(call.member());
    BusValues answer = answers.get(call);
    loop.post(
        answer == null
            ? () -> failed.accept(BusRequest.ERROR + "AccessDenied: not allowed")
            : () -> replied.accept(answer));
  }

  @Override
  public void onSignal(BusObject object, String member, Consumer<BusValues> listener) {
    signals.put(member, listener);
  }

  @Override
  public void offSignal(BusObject object, String member) {
    signals.remove(member);
  }

  @Override
  public void onOwner(String service, Consumer<Boolean> listener) {
    owners.put(service, listener);
  }

  @Override
  public void own(String service, Consumer<String> refused) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void export(BusInterface served) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void unexport(BusInterface served) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void emit(BusInterface served, String member, Object... values) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void announceProperties(BusInterface served) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void close() {}
}
