package nitsd.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import nitsd.night.Place;

/** Whatever the order of events, and however long between them. */
class AnyOrderTest {
  private static final String EVERYTHING_ON =
      "[twilight]\nenabled = true\n[apps.dark]\nscale = 10\ntranslate = -5\n";

  private static Event temporary(Random random) {
    return switch (random.nextInt(14)) {
      case 0 -> new Event.Pause(random.nextInt(60_000));
      case 1 -> new Event.Resume();
      case 2 -> new Event.Preview(brightness(random));
      case 3 -> new Event.Hold(random.nextInt(3), brightness(random), false);
      case 4 -> new Event.Release(random.nextInt(3));
      case 5 -> new Event.Boost();
      case 6 -> new Event.Dim(random.nextBoolean());
      case 7 -> new Event.Doze(random.nextBoolean());
      case 8 -> new Event.Saver(SaverMode.values()[random.nextInt(3)]);
      case 9 -> new Event.Power(random.nextBoolean(), random.nextInt(40), random.nextBoolean());
      case 10 -> new Event.Focus(random.nextBoolean() ? "dark" : "other");
      case 11 -> new Event.Proximity(random.nextInt(4) == 0);
      case 12 -> new Event.Screen(random.nextInt(4) != 0);
      default -> new Event.SetMode(Mode.values()[random.nextInt(2)]);
    };
  }

  private static Event any(Random random) {
    return switch (random.nextInt(14)) {
      case 0, 1 -> new Event.UserSet(brightness(random), Event.Via.values()[random.nextInt(4)]);
      case 2 -> new Event.ExternalWrite(brightness(random), OptionalDouble.empty());
      case 3 -> new Event.Adjust(random.nextInt(3) - 1);
      case 4 -> new Event.Clock(random.nextInt(1_000_000) * 1_000_000L);
      case 5 -> new Event.Location(new Place(random.nextInt(181) - 90, random.nextInt(361) - 180));
      case 6 -> new Event.PresenceChanged(Presence.values()[random.nextInt(3)]);
      case 7 -> new Event.Session(Event.SessionChange.values()[random.nextInt(2)]);
      default -> temporary(random);
    };
  }

  private static double brightness(Random random) {
    return random.nextInt(4) == 0 ? random.nextInt(2) : Math.pow(random.nextDouble(), 3);
  }

  @Property(seed = "6", tries = 150)
  void aLitScreenIsNeverBlackUnlessAnotherProgramMadeItSo(@ForAll long seed) {
    Random random = new Random(seed);
    PolicyRig sitting = new PolicyRig(EVERYTHING_ON);
    double floor = sitting.policy.status().settings().floor();
    double written = 1;
    boolean screenOn = true;
    for (int i = 0; i < 80; i++) {
      Event event = any(random);
      sitting.send(event);
      written = event instanceof Event.ExternalWrite w && screenOn ? w.brightness() : written;
      screenOn = event instanceof Event.Screen screen ? screen.on() : screenOn;
      if (random.nextInt(10) == 0) {
        sitting.light(random.nextInt(4) * random.nextInt(3000));
      }
      sitting.pass(random.nextInt(3) * random.nextInt(3000));

      if (sitting.reason() == Reason.OFF) {
        assertThat(!screenOn || sitting.policy.status().covered()).isTrue();
      } else if (sitting.reason() != Reason.EXTERNAL || written >= floor) {
        assertThat(sitting.brightness()).isBetween(floor * 0.999, 1.0);
      }
      assertThat(sitting.policy.dueMs()).isGreaterThanOrEqualTo(sitting.nowMs);
    }
  }

  @Property(seed = "7", tries = 150)
  void noTemporaryStateIsLearnedOrOutlivesItsCause(@ForAll long seed) {
    Random random = new Random(seed);
    PolicyRig sitting = new PolicyRig(EVERYTHING_ON);
    for (int i = 0; i < 60; i++) {
      sitting.send(temporary(random));
      sitting.pass(random.nextInt(3) * random.nextInt(2000));
    }
    for (int holder = 0; holder < 3; holder++) {
      sitting.send(new Event.Release(holder));
    }
    sitting.send(new Event.Screen(true));
    sitting.send(new Event.Proximity(false));
    sitting.send(new Event.Dim(false));
    sitting.send(new Event.Doze(false));
    sitting.send(new Event.Saver(SaverMode.OFF));
    sitting.send(new Event.Focus(""));
    if (sitting.policy.status().preferences().mode() == Mode.MANUAL) {
      sitting.send(new Event.SetMode(Mode.AUTO));
    }
    sitting.pass(60_000);

    assertThat(sitting.reason()).isEqualTo(Reason.AUTOMATIC);
    assertThat(sitting.brightness()).isCloseTo(0.4, within(1e-6));
    assertThat(sitting.lessons()).isEmpty();
    assertThat(sitting.policy.status().preferences().manualBrightness().orElse(0.4))
        .isCloseTo(0.4, within(1e-6));
  }

  @Property(seed = "8", tries = 150)
  void whatTheUserSetsIsWhatTheyGet(@ForAll long seed) {
    Random random = new Random(seed);
    PolicyRig sitting = new PolicyRig(EVERYTHING_ON);
    for (int i = 0; i < 30; i++) {
      sitting.send(any(random));
      sitting.pass(random.nextInt(2000));
    }
    sitting.send(new Event.Screen(true));
    double wanted = 0.05 + 0.9 * random.nextDouble();
    sitting.send(new Event.UserSet(wanted, Event.Via.COMMAND));

    assertThat(sitting.brightness()).isCloseTo(wanted, within(1e-6));
  }
}
