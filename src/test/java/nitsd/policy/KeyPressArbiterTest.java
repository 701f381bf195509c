package nitsd.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeyPressArbiterTest implements KeyPressArbiter.Outcome {
  private final List<String> outcomes = new ArrayList<>();
  private final KeyPressArbiter presses = new KeyPressArbiter(this);
  private long nowMs;
  private boolean atTheEnd;

  @Override
  public boolean step(int direction) {
    outcomes.add((direction > 0 ? "up@" : "down@") + nowMs);
    return !atTheEnd;
  }

  @Override
  public void answered(double brightness) {
    outcomes.add("answered " + brightness);
  }

  @Override
  public void otherKey(BrightnessKey key) {
    outcomes.add(key.name());
  }

  @Override
  public void pressed(int direction, boolean alreadyAnswered) {}

  private void until(long timeMs) {
    while (presses.dueMs() <= timeMs) {
      nowMs = presses.dueMs();
      presses.tick(nowMs);
    }
    nowMs = timeMs;
  }

  private void up(long timeMs, String device) {
    until(timeMs);
    presses.press(timeMs, new KeyPress(BrightnessKey.UP, device, false, timeMs));
  }

  private boolean write(long timeMs, double brightness) {
    until(timeMs);
    return presses.written(timeMs, brightness, false);
  }

  private void command(long timeMs, long ageMs) {
    until(timeMs);
    presses.command(timeMs, 1, ageMs);
  }

  @Test
  void theFirstPressWaitsForAnAnswerAndLaterOnesDoNot() {
    up(0, "keyboard");
    up(100, "keyboard");
    up(5000, "keyboard");
    assertThat(outcomes).containsExactly("up@300", "up@300", "up@5000");
  }

  @Test
  void theDesktopsStepStands() {
    up(0, "keyboard");
    assertThat(write(100, 0.5)).isTrue();
    assertThat(write(5000, 0.6)).isFalse();
    until(9000);
    assertThat(outcomes).containsExactly("answered 0.5");
  }

  @Test
  void onePressFromTwoDevicesIsOneStep() {
    up(0, "keyboard");
    up(20, "video bus");
    up(1000, "video bus");
    up(1005, "keyboard");
    up(1150, "video bus");
    up(1155, "keyboard");
    assertThat(outcomes).containsExactly("up@300", "up@1000", "up@1150");
  }

  @Test
  void firmwareThatStepsBeforeItsKeyIsNotDoubled() {
    write(0, 0.5);
    up(30, "video bus");
    until(2000);
    assertThat(outcomes).containsExactly("answered 0.5");
  }

  @Test
  void aKeyBoundToTheCommandIsOneStepHoweverSlowlyItStarts() {
    up(0, "keyboard");
    command(120, 100);
    up(1000, "keyboard");
    up(1200, "keyboard");
    command(4000, 2950);
    command(4100, 2880);
    assertThat(outcomes).containsExactly("up@120", "up@1000", "up@1200");
  }

  @Test
  void aBusyCompositorMayStartTheCommandLateOnceTheKeyIsKnownToBeBound() {
    up(0, "keyboard");
    command(120, 100);
    up(20_000, "keyboard");
    command(23_000, 100);
    command(23_500, 100);
    assertThat(outcomes).containsExactly("up@120", "up@20000", "up@23500");
  }

  @Test
  void anotherUsersKeysAreNotKnownToBeBound() {
    up(0, "keyboard");
    command(120, 100);
    presses.forgetDesktop();
    up(20_000, "keyboard");
    command(23_000, 100);
    assertThat(outcomes).containsExactly("up@120", "up@20300", "up@23000");
  }

  @Test
  void aCommandTypedAfterAPressIsAStepOfItsOwn() {
    up(0, "keyboard");
    command(900, 100);
    assertThat(outcomes).containsExactly("up@300", "up@900");
  }

  @Test
  void aDesktopThatSlowsDownIsDoubledOnlyOnce() {
    up(0, "keyboard");
    write(100, 0.5);
    up(3000, "keyboard");
    write(3400, 0.6);
    up(6000, "keyboard");
    write(6900, 0.7);
    assertThat(outcomes).containsExactly("answered 0.5", "up@3300", "answered 0.6", "answered 0.7");
  }

  @Test
  void aSlowDesktopIsWaitedForFromItsSecondPress() {
    up(0, "keyboard");
    write(500, 0.5);
    up(3000, "keyboard");
    write(3500, 0.6);
    assertThat(outcomes).containsExactly("up@300", "answered 0.5", "answered 0.6");
  }

  @Test
  void silenceAtTheEndOfTheScaleDoesNotRuleOutADesktop() {
    atTheEnd = true;
    up(0, "keyboard");
    up(2000, "keyboard");
    until(3000);
    assertThat(outcomes).containsExactly("up@300", "up@2300");
  }

  @Test
  void aHeldKeyRepeatsTenTimesASecond() {
    up(0, "keyboard");
    for (long timeMs = 500; timeMs < 800; timeMs += 25) {
      until(timeMs);
      presses.press(timeMs, new KeyPress(BrightnessKey.UP, "keyboard", true, timeMs));
    }
    assertThat(outcomes).containsExactly("up@300", "up@500", "up@600", "up@700");
  }

  @Test
  void theKernelsStampsShowOnePressOnTwoDevicesHoweverLateTheSecondIsRead() {
    presses.press(9000, new KeyPress(BrightnessKey.AUTO, "keyboard", false, 9000));
    presses.press(10_000, new KeyPress(BrightnessKey.AUTO, "video", false, 9000));
    assertThat(outcomes).containsExactly("AUTO");
    presses.press(10_000, new KeyPress(BrightnessKey.AUTO, "video", false, 10_000));
    assertThat(outcomes).containsExactly("AUTO", "AUTO");
  }
}
