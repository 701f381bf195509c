package nitsd.daemon;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import nitsd.control.Protocol;
import nitsd.control.StatusSummary;
import nitsd.daemon.DaemonRig.Peer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemsTest {
  private static final String OFFER =
      "{'command':'desktop-displays','desktop':'sway','displays':[]";

  @Test
  void aWatcherHearsOnceOfARivalThatTheCompanionFindsAndOfItsEnd(@TempDir Path folder) {
    try (DaemonRig rig = new DaemonRig(DaemonRig.laptop(folder))) {
      Peer watcher = rig.connect(0);
      Peer companion = rig.connect(0);
      watcher.ask("{'command':'watch'}");
      companion.ask(OFFER + ",'rival':'wluma'}");
      companion.ask(OFFER + ",'rival':'wluma'}");
      companion.ask(OFFER + "}");
      assertThat(watcher.lines())
          .map(line -> String.join("; ", StatusSummary.problems(Protocol.result(line))))
          .containsExactly("wluma also sets the brightness", "");
    }
  }
}
