package nitsd.daemon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nitsd.daemon.DaemonRig.ALICE;
import static nitsd.daemon.DaemonRig.BOB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nitsd.control.Protocol;
import nitsd.device.FakeLaptop;
import nitsd.linux.Errno;
import nitsd.linux.VirtualKernel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A slow disk, a hung panel and a greedy user hold up neither keys nor requests. */
class BlockedDevicesTest {
  private static final String PROFILE = "/var/lib/nitsd/users/0/profile-internal.json";

  private final List<String> synced = new ArrayList<>();
  private DaemonRig rig;
  private VirtualKernel kernel;

  @BeforeEach
  void start(@TempDir Path folder) {
    rig = new DaemonRig(DaemonRig.laptop(folder));
    kernel = rig.kernel;
    kernel.letJobsHang();
  }

  @AfterEach
  void close() {
    kernel.heal();
    kernel.advance(700_000);
    rig.close();
  }

  private void slowTheDisk() {
    kernel.inject(
        call -> {
          if (call.is("fsync", "")) {
            kernel.hang(3000);
            synced.add(Path.of(call.path()).normalize().getFileName().toString());
          }
          return null;
        });
  }

  private DaemonRig.Peer send(int uid, String request) {
    DaemonRig.Peer peer = rig.connect(uid);
    peer.send((request.replace('\'', '"') + "\n").getBytes(UTF_8));
    return peer;
  }

  /** A call that blocked the loop would move the virtual clock. */
  private void assertAKeyAndARequestAreAnsweredAtOnce() {
    long startMs = kernel.monotonicMs();
    double before = rig.status().number("percent");
    rig.laptop.press(FakeLaptop.KEY_DOWN);
    kernel.advance(400);
    assertThat(rig.status().number("percent")).isCloseTo(before - 5, within(0.1));
    assertThat(kernel.monotonicMs()).isEqualTo(startMs + 400);
  }

  @Test
  void aSlowDiskDelaysOnlyTheReplyThatTellsOfTheSave() {
    slowTheDisk();
    DaemonRig.Peer teacher = send(0, "{'command':'teach','lux':3000,'percent':80}");
    assertThat(teacher.lines()).isEmpty();
    assertAKeyAndARequestAreAnsweredAtOnce();
    assertThat(rig.laptop.level()).isLessThan(7680);
    kernel.advance(StoredFile.REPLY_PATIENCE_MS);
    assertThat(Protocol.result(teacher.lines().get(0)).has("storage_problem")).isFalse();
    kernel.advance(20_000);
    assertThat(rig.laptop.read(PROFILE)).contains("\"curve\"", "\"key\"");
  }

  @Test
  void filesReachASlowDiskInOrderEachBeforeItsFolderAndLaterChangesShareAWrite() {
    slowTheDisk();
    send(0, "{'command':'teach','lux':3000,'percent':80}");
    send(0, "{'command':'night','temperature':3000}");
    for (int lux = 1; lux <= 20; lux++) {
      send(0, "{'command':'teach','lux':" + lux + ",'percent':50}").close();
    }
    kernel.advance(60_000);
    assertThat(synced)
        .containsExactly(
            "profile-internal.json.new",
            "0",
            "desktop.json.new",
            "0",
            "profile-internal.json.new",
            "0");
    assertThat(rig.laptop.read(PROFILE)).contains("\"lux\":20.0");
  }

  @Test
  void aUserWhoReturnsBeforeTheDiskHasTheirLessonKeepsIt() {
    slowTheDisk();
    rig.seat(ALICE);
    rig.ask("{'command':'set','percent':30}");
    rig.seat(BOB);
    rig.seat(ALICE);
    assertThat(rig.ask("{'command':'curve'}").parts("lessons")).hasSize(1);
  }

  @Test
  void aFailedSyncIsToldAndTriedAgain() {
    kernel.inject(call -> call.is("fsync", "") ? -Errno.EIO : null);
    assertThat(rig.ask("{'command':'teach','lux':9,'percent':50}").text("storage_problem"))
        .contains("cannot save");
    kernel.heal();
    kernel.advance(11_000);
    assertThat(rig.laptop.read(PROFILE)).contains("\"lux\":9.0");
    assertThat(rig.ask("{'command':'profile'}").has("storage_problem")).isFalse();
  }

  @Test
  void aHungPanelIsReportedAndGetsTheLatestLevelWhenItAnswersAgain() {
    kernel.inject(
        call -> {
          if (call.is("pwrite", "/brightness")) {
            kernel.hang(600_000);
          }
          return null;
        });
    for (int press = 0; press < 3; press++) {
      assertAKeyAndARequestAreAnsweredAtOnce();
    }
    kernel.advance(10_000);
    assertThat(rig.status().text("backlight_problem")).contains("does not answer");
    kernel.heal();
    kernel.advance(600_000);
    assertThat(rig.laptop.level() / 19200.0)
        .isCloseTo(rig.status().number("brightness"), within(1e-4));
    assertThat(rig.status().text("reason")).isEqualTo("automatic");
    assertThat(rig.status().has("backlight_problem")).isFalse();
  }

  @Test
  void usersAwayFromTheSeatTakeTurnsAndLeaveTheLoopFreeFourFifthsOfTheTime() {
    FairShareQueue queue = new FairShareQueue(kernel.loop());
    List<String> served = new ArrayList<>();
    long startMs = kernel.monotonicMs();
    for (int i = 0; i < FairShareQueue.MAX_WAITING_PER_USER; i++) {
      queue.add(BOB, () -> work(served, "bob", startMs));
    }
    assertThat(queue.add(BOB, () -> work(served, "bob", startMs))).isFalse();
    queue.add(ALICE, () -> work(served, "alice", startMs));
    kernel.advance(1200);
    assertThat(served).containsExactly("bob at 0", "alice at 500", "bob at 1000");
  }

  private void work(List<String> served, String user, long startMs) {
    served.add(user + " at " + (kernel.monotonicMs() - startMs));
    kernel.hang(100);
  }

  @Test
  void theSeatedUserIsAnsweredWhileAnothersCostlyRequestsWait() {
    rig.seat(ALICE);
    // Each reply to Bob costs the loop 100 ms.
    kernel.inject(
        call -> {
          if (call.is("send", "") && new String(call.bytes(), UTF_8).contains("\"points\"")) {
            kernel.hang(100);
          }
          return null;
        });
    long startMs = kernel.monotonicMs();
    List<DaemonRig.Peer> bobs = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      bobs.add(send(BOB, "{'command':'curve'}"));
    }
    assertThat(rig.askAs(ALICE, "{'command':'boost'}").text("reason")).isEqualTo("boost");
    assertThat(kernel.monotonicMs() - startMs).isEqualTo(100);
    kernel.advance(60 * 500);
    assertThat(bobs).allSatisfy(bob -> assertThat(bob.lines()).hasSize(1));
  }
}
