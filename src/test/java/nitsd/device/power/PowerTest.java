package nitsd.device.power;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import nitsd.device.FakeLaptop;
import nitsd.linux.Sysfs;
import nitsd.linux.VirtualKernel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerTest {
  private final VirtualKernel kernel = new VirtualKernel();
  private FakeLaptop laptop;
  private Sysfs sysfs;

  @BeforeEach
  void buildAnEmptyMachine(@TempDir Path folder) {
    laptop = new FakeLaptop(folder);
    sysfs = new Sysfs(kernel, laptop.root());
  }

  @AfterEach
  void closeDescriptors() {
    kernel.close();
  }

  /** Takes supplies written as "NAME file=text ...", with semicolons between them. */
  private void supplies(String supplies) {
    for (String supply : supplies.split("; ")) {
      String[] words = supply.split(" ");
      for (int i = 1; i < words.length; i++) {
        String[] file = words[i].split("=");
        laptop.write("/sys/class/power_supply/" + words[0] + "/" + file[0], file[1]);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "AC type=Mains online=1; BAT0 type=Battery status=Discharging capacity=80, false, 80",
    "AC type=Mains online=0; BAT0 type=Battery status=Full capacity=100, true, 100",
    "AC type=Mains online=0; ucsi type=USB online=2; BAT0 type=Battery capacity=9, false, 9",
    "ucsi type=USB online=0; BAT0 type=Battery status=Charging capacity=50, false, 50",
    "battery type=Battery status=Discharging charge_now=300 charge_full=1200, true, 25",
    "AC type=Mains online=0; BAT0 type=Battery present=0 capacity=0, false, -1",
    "mouse type=Battery scope=Device status=Discharging capacity=5, false, -1",
    "hid-00:1f-battery type=Battery status=Discharging capacity=5, false, -1",
    "pen type=USB scope=Device online=1; BAT0 type=Battery status=Discharging, true, -1",
    "BAT0 type=Battery capacity=0 energy_full=20; BAT1 type=Battery capacity=100 energy_full=60"
        + ", false, 75",
  })
  void onlyTheMachinesOwnSuppliesCount(String supplies, boolean onBattery, int percent) {
    supplies(supplies);
    OptionalInt charge = percent < 0 ? OptionalInt.empty() : OptionalInt.of(percent);
    assertThat(Supplies.read(sysfs)).isEqualTo(new PowerState(onBattery, charge, false));
  }

  @ParameterizedTest
  @CsvSource({"low-power, true", "quiet, true", "balanced, false", "performance, false"})
  void theProfileMayAskForLowPower(String profile, boolean low) {
    laptop.write(Supplies.PROFILE, profile);
    assertThat(Supplies.read(sysfs).lowPowerProfile()).isEqualTo(low);
  }

  @Test
  void nothingIsPolledOnMainsAndTheChargeIsFollowedOnBattery() {
    supplies("AC type=Mains online=1; BAT0 type=Battery capacity=50");
    laptop.write(Supplies.PROFILE, "balanced");
    List<PowerState> heard = new ArrayList<>();
    Power power = new Power(kernel.loop(), sysfs, heard::add);
    kernel.settle();
    long before = kernel.wakeUps();
    kernel.advance(3_600_000);
    assertThat(kernel.wakeUps()).isEqualTo(before);
    supplies("AC online=0");
    power.rescan();
    kernel.settle();
    supplies("BAT0 capacity=19");
    kernel.advance(3 * Power.ON_BATTERY_MS);
    assertThat(heard).extracting(PowerState::onBattery).containsExactly(false, true, true);
    assertThat(power.state().chargePercent()).hasValue(19);
    power.close();
    assertThat(kernel.descriptors()).noneMatch(path -> path.endsWith("profile"));
  }
}
