package nitsd.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import nitsd.linux.Bus;
import nitsd.linux.BusInterface;
import nitsd.linux.PrivateBus;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MutterPresenceTest {
  private static final String NAME = "org.gnome.Mutter.IdleMonitor";

  @RegisterExtension final PrivateBus rig = new PrivateBus();
  private final List<Optional<Boolean>> heard = new ArrayList<>();
  private final Deque<Integer> idleTimes = new ArrayDeque<>();
  private int watches;
  private final BusInterface monitor =
      new BusInterface("/org/gnome/Mutter/IdleMonitor/Core", NAME)
          .method("GetIdletime", "", "t", request -> request.reply(idleTimes.remove()))
          .method("AddUserActiveWatch", "", "u", request -> request.reply(++watches))
          .signal("WatchFired", "u");

  private Bus start(Integer... answers) {
    idleTimes.addAll(List.of(answers));
    Bus mutter = rig.connect();
    mutter.export(monitor);
    MutterPresence.watch(rig.loop(), rig.connect(), heard::add);
    rig.until(() -> !heard.isEmpty());
    heard.clear();
    mutter.own(NAME, Assertions::fail);
    return mutter;
  }

  @Test
  void theUserLeavesAfterFiveSecondsAndIsBackAtTheNextInput() {
    Bus mutter = start(4999, 5000, 5001);
    rig.until(() -> heard.size() == 2);
    mutter.emit(monitor, "WatchFired", 1);
    rig.until(() -> heard.size() == 3);
    mutter.close();
    rig.until(() -> heard.size() == 4);
    assertThat(heard)
        .containsExactly(
            Optional.of(true), Optional.of(false), Optional.of(true), Optional.empty());
    assertThat(watches).isOne();
  }

  @Test
  void anInputJustBeforeTheWatchStandsIsNotLost() {
    start(9000, 3);
    rig.until(() -> !heard.isEmpty());
    assertThat(heard).containsExactly(Optional.of(true));
  }
}
