package nitsd.daemon;

import static nitsd.daemon.DaemonRig.ALICE;
import static nitsd.daemon.DaemonRig.BOB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import nitsd.daemon.DaemonRig.Peer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GroupAccessTest {
  private static final int KIOSK = 987;
  private static final String DIM = "{'command':'dim','on':true}";

  private DaemonRig rig;

  @BeforeEach
  void start(@TempDir Path folder) {
    rig =
        new DaemonRig(
            DaemonRig.laptop(folder)
                .write("/etc/group", "root:x:0:\nkiosks:x:986:\nkiosk:x:987:bob\n")
                .write("/etc/nitsd/config.d/group.toml", "access.group = 'kiosk'"));
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  @Test
  void aMemberControlsTheScreenWhoeverIsAtTheSeat() {
    Peer member = rig.connect(BOB, 5, KIOSK, 3);
    assertThat(member.ask(DIM).flag("dim")).isTrue();
    rig.seat(ALICE);
    assertThat(member.ask("{'command':'mode','mode':'manual'}").text("mode")).isEqualTo("manual");
  }

  @Test
  void anotherGroupIsRefused() {
    assertDenied(rig.connect(BOB, 986));
  }

  @Test
  void aProcessesOwnGroupCountsAndANumberNamesIt() {
    reloadWith("access.group = '" + BOB + "'");
    assertThat(rig.connect(BOB).ask(DIM).flag("dim")).isTrue();
  }

  @Test
  void aMembersDesktopInTheBackgroundCannotDimAnotherUsersScreen() {
    Peer companion = rig.connect(BOB, KIOSK);
    companion.ask("{'command':'session'}");
    assertThat(companion.ask(DIM).flag("dim")).isTrue();
    rig.seat(ALICE);
    assertDenied(companion);
  }

  @Test
  void aGroupThatDoesNotExistAdmitsNobodyAndIsLoggedWithItsLine() {
    Peer member = rig.connect(BOB, KIOSK);
    reloadWith("\naccess.group = 'kios'");
    assertDenied(member);
    assertThat(rig.kernel.logged()).anyMatch(line -> line.matches(".*group.toml.*2.*groupadd.*"));
  }

  private void reloadWith(String setting) {
    rig.laptop.write("/etc/nitsd/config.d/group.toml", setting);
    rig.ask("{'command':'reload'}");
  }

  private static void assertDenied(Peer peer) {
    assertThatThrownBy(() -> peer.ask(DIM)).hasMessageContaining("permission denied");
  }
}
