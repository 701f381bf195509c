package nitsd.daemon;

import static nitsd.device.FakeLaptop.KEY_UP;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nitsd.control.Message;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A monitor that the desktop drives is set through the desktop, and never by its bus. */
class DesktopMonitorsTest extends MonitorRig {
  private DaemonRig.Peer companion;

  @BeforeEach
  void logIn() {
    rig.seat(DaemonRig.ALICE);
    companion = rig.connect(DaemonRig.ALICE);
  }

  private void offer(String... labels) {
    StringBuilder displays = new StringBuilder();
    for (int i = 0; i < labels.length; i++) {
      displays.append(i == 0 ? "" : ",").append("{'id':'display" + i + "','label':'" + labels[i]);
      displays.append("','internal':false,'fraction':0.4}");
    }
    companion.ask(
        "{'command':'desktop-displays','desktop':'Plasma','displays':[" + displays + "]}");
    pass(5);
  }

  private void change(String display, double fraction, String source) {
    companion.ask(
        "{'command':'desktop-change','serial':1,'display':'%s','fraction':%s,'source':'%s'}"
            .formatted(display, fraction, source));
  }

  private List<String> orders() {
    return companion.lines().stream()
        .map(line -> Message.parse(line).part("set"))
        .filter(set -> set.has("fraction"))
        .map(set -> set.text("display") + " " + Math.round(100 * set.number("fraction")))
        .toList();
  }

  @Test
  void levelsGoThroughTheDesktopInOneStepUntilItLeaves() {
    alpha.level = 40;
    enable("Alpha");
    offer("Sim Beta", "Sim Alpha");
    card.transfers.clear();
    assertThat(orders()).isEmpty();
    set("Alpha", 70);
    assertThat(orders()).containsExactly("display1 70");
    rig.light(5);
    assertThat(orders()).singleElement().asString().startsWith("display1 ");
    assertThat(row("Alpha").number("automatic_writes")).isEqualTo(1);
    assertThat(card.transfers).isEmpty();

    companion.close();
    pass(5);
    set("Alpha", 20);
    assertThat(alpha.level).isEqualTo(20);
  }

  @Test
  void aCompanionThatKnowsNoPingsIsNotTakenForFrozen() {
    offer("Sim Alpha");
    enable("Alpha");
    set("Alpha", 70);
    pass(120);
    set("Alpha", 20);
    assertThat(companion.lines()).hasSize(2).noneMatch(line -> line.contains("ping"));
    assertThat(card.transfers).isEmpty();
  }

  @Test
  void theLevelThatTheDesktopPutsBackAtLoginGivesWayToThatOfTheLight() {
    enable("Alpha");
    rig.light(3000);
    int level = alpha.level;
    offer("Sim Alpha");
    assertThat(level).isGreaterThan(60);
    assertThat(orders()).containsExactly("display0 " + level);
    assertThat(lessons("Alpha")).hasSize(1);
  }

  @Test
  void monitorsThatSwapTheirIdsAreBothStillDriven() {
    enable("Alpha");
    enable("Beta");
    offer("Sim Alpha", "Sim Beta");
    offer("Sim Beta", "Sim Alpha");
    orders();
    set("Alpha", 70);
    assertThat(orders()).containsExactly("display1 70");
    set("Beta", 10);
    assertThat(orders()).containsExactly("display0 10");
  }

  @Test
  void itStartsFromTheDesktopsSliderAndLeavesKeysToTheDesktop() {
    offer("Sim Alpha");
    change("display0", 0.25, "slider");
    enable("Alpha");
    assertThat(row("Alpha").number("percent")).isEqualTo(25);
    laptop.press(KEY_UP);
    pass(2);
    change("display0", 0.3, "key");
    pass(60);
    assertThat(orders()).isEmpty();
    assertThat(ask("Alpha", "'command':'status'").number("percent")).isEqualTo(30);
    assertThat(card.transfers).isEmpty();
  }

  @Test
  void aWriteThatWasWaitingDoesNotUndoTheUsersSlider() {
    offer("Sim Alpha");
    enable("Alpha");
    laptop.lux(3000);
    while (ask("Alpha", "'command':'status'").number("percent") == 40) {
      rig.kernel.advance(100);
    }
    change("display0", 0.2, "slider");
    pass(20);
    assertThat(orders()).isEmpty();
  }

  @Test
  void aMonitorThatMayBeTheDesktopsIsLeftAloneAndSaysWhy() {
    offer("Something else");
    enable("Alpha");
    rig.light(3000);
    assertThat(card.transfers).isEmpty();
    assertThat(orders()).isEmpty();
    assertThat(row("Alpha").text("problem")).contains("the desktop drives");

    offer("Sim Beta");
    set("Alpha", 20);
    assertThat(alpha.level).isEqualTo(20);
  }
}
