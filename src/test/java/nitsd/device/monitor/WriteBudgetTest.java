package nitsd.device.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WriteBudgetTest {
  private static final long START_MS = 1_780_000_000_000L;
  private static final long MINUTE_MS = 60_000;
  private static final long DAY_MS = 86_400_000;

  private static WriteBudget after(int writes) {
    WriteBudget budget = WriteBudget.UNUSED;
    for (int i = 0; i < writes; i++) {
      budget = budget.afterWrite(START_MS, false);
    }
    return budget;
  }

  @Test
  void noDayHasMoreThanFiftyWritesHoweverTheChangesCome() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      WriteBudget budget = WriteBudget.UNUSED;
      List<Long> times = new ArrayList<>();
      for (long nowMs = START_MS; times.size() < 300; ) {
        nowMs += random.nextInt(60) == 0 ? random.nextLong(DAY_MS) : random.nextLong(MINUTE_MS);
        nowMs += budget.waitMs(nowMs, seed == 0 ? 1 : 0.03 + random.nextDouble());
        budget = budget.afterWrite(nowMs, false);
        times.add(nowMs);
      }
      for (int i = WriteBudget.A_DAY; i < times.size(); i++) {
        assertThat(times.get(i) - times.get(i - WriteBudget.A_DAY)).isGreaterThan(DAY_MS);
      }
    }
  }

  @Test
  void theLastWritesAreKeptForLargeChanges() {
    assertThat(WriteBudget.UNUSED.waitMs(START_MS, 0.03)).isZero();
    assertThat(after(6).waitMs(START_MS, 0.04)).isGreaterThan(60 * MINUTE_MS);
    assertThat(after(6).waitMs(START_MS, 0.1)).isZero();
    assertThat(after(13).waitMs(START_MS, 0.2)).isPositive();
    assertThat(after(13).waitMs(START_MS, 0.25)).isZero();
    assertThat(after(14).waitMs(START_MS, 0.25)).isEqualTo(40 * MINUTE_MS);
  }

  @Test
  void theUsersOwnWritesAreCountedButFree() {
    WriteBudget budget = after(2).afterWrite(START_MS, true);
    assertThat(budget.total()).isEqualTo(3);
    assertThat(budget.spent(START_MS)).isEqualTo(2);
    assertThat(budget.spent(START_MS + DAY_MS)).isZero();
  }

  @Test
  void aClockThatIsSetBackDoesNotFreezeTheMonitor() {
    assertThat(after(14).waitMs(START_MS - 365 * DAY_MS, 0.25)).isZero();
  }
}
