package nitsd.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class LoopTest {
  private static final byte[] ONE = {1, 0, 0, 0, 0, 0, 0, 0};

  private final VirtualKernel kernel = new VirtualKernel();
  private final Loop loop = kernel.loop();
  private final List<String> seen = new ArrayList<>();

  @AfterEach
  void close() {
    kernel.close();
  }

  private Loop.Timer timer(String name) {
    return loop.timer(() -> seen.add(name + "@" + loop.nowMs()));
  }

  private int readyDescriptor() {
    int fd = kernel.eventCounter();
    kernel.write(fd, ONE, ONE.length);
    return fd;
  }

  @Test
  void timersFireOnceInOrderAndAtTheirLastSetting() {
    Loop.Timer moved = timer("moved");
    Loop.Timer cancelled = timer("cancelled");
    moved.after(10);
    cancelled.after(15);
    timer("plain").after(20);
    moved.at(30);
    cancelled.cancel();
    kernel.advance(60_000);
    assertThat(seen).containsExactly("plain@20", "moved@30");
    assertThat(kernel.wakeUps()).isEqualTo(2);
  }

  @Test
  void timersStillFireWhenTheTimerfdFails() {
    kernel.inject(call -> call.is("setTimer", "") ? -Errno.EIO : null);
    timer("late").after(2500);
    kernel.advance(5000);
    assertThat(seen).containsExactly("late@2500");
  }

  @Test
  void aTimerThatSetsItselfForNowLetsDescriptorsIn() {
    Loop.Timer[] again = new Loop.Timer[1];
    again[0] = loop.timer(() -> again[0].after(0));
    again[0].after(0);
    loop.turn();
    loop.watch(readyDescriptor(), Loop.IN, events -> seen.add("read"));
    loop.turn();
    assertThat(seen).containsExactly("read");
  }

  @Test
  void aWatchCancelledInTheSameTurnIsNotCalled() {
    List<Loop.Watch> watches = new ArrayList<>();
    for (String name : List.of("first", "second")) {
      watches.add(
          loop.watch(
              readyDescriptor(),
              Loop.IN,
              events -> {
                seen.add(name);
                watches.forEach(Loop.Watch::cancel);
              }));
    }
    kernel.settle();
    assertThat(seen).containsExactly("first");
  }

  @Test
  void aHandlerThatThrowsIsLoggedAndNeitherEndsNorSpinsTheLoop() {
    loop.watch(readyDescriptor(), Loop.IN, events -> Integer.parseInt("x"));
    timer("after").after(500);
    assertThatThrownBy(kernel::settle).hasMessageContaining("internal fault in LoopTest.java");
    kernel.advance(900);
    assertThat(seen).containsExactly("after@500");
    assertThat(kernel.logged()).hasSize(1);
  }

  @Test
  void aHungJobHoldsUpNothingElse() {
    kernel.letJobsHang();
    loop.worker(
        "slow",
        () -> {
          kernel.hang(5000);
          loop.post(() -> seen.add("job@" + loop.nowMs()));
          return Job.WHEN_WOKEN;
        });
    timer("timer").after(100);
    kernel.advance(6000);
    assertThat(seen).containsExactly("timer@100", "job@5000");
  }

  @Test
  @Timeout(30)
  void onTheRealKernelAJobPostsAndATimerFires() {
    try (Loop real = new Loop(Kernel.real(), Log.silent())) {
      long startMs = real.nowMs();
      Loop.Timer end = real.timer(real::stop);
      Worker worker =
          real.worker(
              "test",
              () -> {
                real.post(() -> end.after(3));
                return Job.WHEN_WOKEN;
              });
      real.run();
      worker.stop();
      assertThat(real.nowMs() - startMs).isGreaterThanOrEqualTo(3);
      assertThat(real.kernel().bootMs()).isGreaterThanOrEqualTo(startMs);
    }
  }

  @Test
  @Timeout(30)
  void theLogHoldsBackRepeatsAndFloods() {
    for (int second = 0; second < 3601; second++) {
      kernel.log().warn("same\nline");
      kernel.hang(1000);
    }
    assertThat(kernel.logged()).hasSize(6).startsWith("warning: same?line");
    assertThat(kernel.logged().get(5)).endsWith("(3595 repeats held back)");
    for (int i = 0; i < 1000; i++) {
      kernel.log().info("message " + i);
    }
    assertThat(kernel.logged()).hasSizeLessThanOrEqualTo(106);
  }
}
