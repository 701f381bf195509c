package nitsd.daemon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nitsd.daemon.DaemonRig.BOB;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import nitsd.config.Config;
import nitsd.config.PolicyKeys;
import nitsd.control.Message;
import nitsd.control.Protocol;
import nitsd.daemon.DaemonRig.Peer;
import nitsd.device.FakeLaptop;
import nitsd.trace.Replay;
import nitsd.trace.Row;
import nitsd.trace.TraceReader;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SocketTest {
  private static final String STATUS = "{\"command\":\"status\"}\n";

  private DaemonRig rig;

  @BeforeEach
  void start(@TempDir Path folder) {
    rig = new DaemonRig(DaemonRig.laptop(folder));
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  @Test
  void requestsMayComeInPiecesOrTogether() {
    Peer peer = rig.connect(0);
    peer.send(bytes("{\"comm"));
    assertThat(peer.lines()).isEmpty();
    peer.send(bytes("and\":\"status\"}\r\n\n" + STATUS + "nonsense\n" + STATUS));
    assertThat(peer.lines())
        .extracting(line -> Message.parse(line).flag("ok"))
        .containsExactly(true, true, false, true);
  }

  @Test
  void aRequestThatNestsTooDeeplyIsRefusedWithTheLimit() {
    Peer peer = rig.connect(0);
    peer.send(bytes("{\"command\":" + "[".repeat(16) + "]".repeat(16) + "}\n"));
    assertThat(peer.lines()).singleElement().asString().contains("deeper than the limit of 16");
  }

  @Test
  void anOversizedRequestIsRefusedWithItsLimit() {
    Peer reader = rig.connect(BOB);
    reader.send(new byte[5000]);
    assertThat(reader.lines()).singleElement().asString().contains("at most 4096 bytes");
    assertThat(reader.ended()).isTrue();
    Peer root = rig.connect(0);
    assertThat(root.send(new byte[1 << 20])).isLessThan(2 * Protocol.MAX_REQUEST_BYTES);
  }

  @Test
  void aClientThatNeverReadsHoldsUpNothing() {
    byte[] flood = bytes(STATUS.repeat(100_000));
    assertThat(rig.connect(BOB).send(flood)).isLessThan(flood.length / 2);
    rig.light(1000);
    assertThat(rig.laptop.level()).isEqualTo(15360);
    assertThat(rig.status().text("mode")).isEqualTo("auto");
  }

  @Test
  void aCrowdOfConnectionsDisplacesOnlyItsOwn() {
    Peer player = rig.connect(0);
    player.ask("{'command':'hold','percent':100}");
    int descriptors = rig.kernel.descriptors().size();
    List<Peer> crowd = new ArrayList<>();
    for (int i = 0; i < 3 * ControlServer.MAX_CONNECTIONS; i++) {
      crowd.add(rig.connect(BOB));
      crowd.get(i).send(bytes(i % 2 == 0 ? "" : "{\"command\":\"watch\"}\n"));
    }
    assertThat(rig.status().text("reason")).isEqualTo("override");
    crowd.forEach(Peer::close);
    assertThat(rig.kernel.descriptors()).hasSize(descriptors);
  }

  @Test
  void watchSendsEachChangeAndNothingElse() {
    Peer bar = rig.connect(BOB);
    assertThat(bar.ask("{'command':'watch'}").number("brightness")).isEqualTo(0.4);
    rig.light(101);
    assertThat(bar.lines()).isEmpty();
    rig.ask("{'command':'boost'}");
    rig.kernel.advance(6000);
    assertThat(bar.lines())
        .extracting(line -> Message.parse(line).text("reason"))
        .containsExactly("boost", "automatic");
  }

  @Test
  void aRecordingReplaysToTheDaemonsOwnLevel() throws Exception {
    Peer recorder = rig.connect(0);
    Message start = recorder.ask("{'command':'record'}");
    rig.light(700);
    rig.laptop.press(FakeLaptop.KEY_DOWN);
    rig.kernel.advance(30_000);
    for (String request :
        List.of(
            "'boost'",
            "'pause','seconds':1",
            "'resume'",
            "'hold','percent':20",
            "'dim','on':true",
            "'doze','on':true",
            "'set','percent':9,'preview':true",
            "'set','percent':70",
            "'focus','app':'a,\\'b'",
            "'adjust','value':0.25",
            "'saver','mode':'on'")) {
      rig.ask("{'command':" + request + "}");
      rig.kernel.advance(500);
    }
    rig.light(30);
    rig.laptop.setLevel(333);
    rig.kernel.advance(3000);
    rig.laptop.lid(true).lid(false);
    rig.light(300);
    rig.ask("{'command':'resume'}");

    StringBuilder trace = new StringBuilder("time_ms,event,value\n");
    start.texts("rows").forEach(row -> trace.append("0,").append(row).append('\n'));
    for (String line : recorder.lines()) {
      Message event = Message.parse(line);
      long timeMs = (long) (event.number("time_ms") - start.number("time_ms"));
      trace.append(timeMs).append(',').append(event.text("row")).append('\n');
    }
    Replay replay =
        new Replay(PolicyKeys.settings(Config.parse(DaemonRig.CURVE)), (t, q, l, b, d) -> {});
    TraceReader reader = new TraceReader("t", new ByteArrayInputStream(bytes(trace.toString())));
    for (Row row = reader.next(); row != null; row = reader.next()) {
      replay.accept(row);
    }
    assertThat(replay.policy().decision().brightness())
        .isCloseTo(rig.status().number("brightness"), Offset.offset(1e-4));
  }

  @Test
  void anyLineGetsAResultOrAClearRefusal() {
    String known = unknownCommandError();
    String[] commands = known.substring(known.indexOf(" are ") + 5).split(", ", -1);
    String[] fields =
        "percent mode on seconds value app preview age_ms below_floor while_connected lux all profile"
            .split(" ", -1);
    String[] values =
        ("0 -1 50 1e999 -0.0 1e-400 99999999999999999999 true false null [] {} [[[[1]]]] \"auto\""
                + " \"on\" \"\" \"\\u0000\\n\" \"\\ud800\" NaN")
            .split(" ", -1);
    Random random = new Random(7);
    for (int i = 0; i < 1500; i++) {
      StringBuilder line = new StringBuilder("{\"command\":\"" + pick(random, commands) + "\"");
      for (int n = random.nextInt(5); n > 0; n--) {
        line.append(",\"").append(pick(random, fields)).append("\":").append(pick(random, values));
      }
      byte[] request = bytes(line + "}\n");
      if (random.nextInt(4) == 0) {
        request[random.nextInt(request.length - 1)] = (byte) (11 + random.nextInt(245));
      }
      try (Peer peer = rig.connect(random.nextInt(8) == 0 ? BOB : 0)) {
        peer.send(request);
        Message reply = Message.parse(peer.lines().get(0));
        assertThat(reply.flag("ok") ? "" : reply.text("error")).doesNotContain("internal");
      }
      rig.kernel.advance(50);
      assertThat(rig.laptop.level()).isPositive();
    }
  }

  private String unknownCommandError() {
    try (Peer peer = rig.connect(0)) {
      peer.send(bytes("{\"command\":\"?\"}\n"));
      return Message.parse(peer.lines().get(0)).text("error");
    }
  }

  private static String pick(Random random, String[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
