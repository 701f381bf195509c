package nitsd.device;

import static nitsd.device.FakeLaptop.EV_KEY;
import static nitsd.device.FakeLaptop.KEYBOARD;
import static nitsd.device.FakeLaptop.KEY_A;
import static nitsd.device.FakeLaptop.KEY_DOWN;
import static nitsd.device.FakeLaptop.KEY_UP;
import static nitsd.device.FakeLaptop.VIDEO_BUS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import nitsd.linux.Errno;
import org.junit.jupiter.api.Test;

class KeysTest extends HardwareRig {
  private static final String NODE = "/dev/input/event0";

  private static byte[] upEvent(int size) {
    byte[] event = new byte[size];
    event[size - 8] = EV_KEY;
    event[size - 6] = (byte) KEY_UP;
    event[size - 4] = 1;
    return event;
  }

  @Test
  void onePressFromTwoDevicesIsToldWithBothSources() {
    startTypical();
    laptop.press(KEYBOARD, KEY_DOWN).press(VIDEO_BUS, KEY_DOWN);
    kernel.settle();
    assertThat(heard).containsExactly("DOWN event0", "DOWN event1");
  }

  @Test
  void aPressCarriesTheKernelsStampHoweverLateWeReadIt() {
    kernel.inject(call -> call.is("maskEvents", "") || call.is("ioctl", "") ? 0 : null);
    startTypical();
    byte[] event = upEvent(24);
    event[0] = 9;
    laptop.send(NODE, event);
    kernel.settle();
    assertThat(lastPress.stampMs()).isEqualTo(9000);
  }

  @Test
  void keysOnlyOnVideoBusAreFoundByTheirBitsAndMayBeHeld() {
    laptop.keys(2, "keyboard", KEY_A).keys(5, "Video Bus", KEY_UP, KEY_DOWN);
    start("");
    laptop.press(5, KEY_UP).event(5, EV_KEY, KEY_UP, 2);
    kernel.settle();
    assertThat(heard).containsExactly("UP event5", "UP event5 repeat");
    assertThat(kernel.descriptors()).noneMatch(path -> path.endsWith("event2"));
  }

  @Test
  void ofAPointerTheKernelIsToldToPassOnlyButtonsTouchesAndWheels() {
    List<String> masks = new ArrayList<>();
    laptop.keys(7, "touchpad", 0x110, 0x145, 0x14a).capability(7, "abs", 0, 1);
    kernel.inject(
        call -> {
          if (call.is("maskEvents", "event7")) {
            masks.add(BitSet.valueOf(call.bytes()).toString());
          }
          return call.is("maskEvents", "") || call.is("ioctl", "") ? 0 : null;
        });
    start("");
    assertThat(masks).containsExactly("{0, 1, 2}", "{272, 273, 274, 330}", "{6, 8}");
  }

  @Test
  void theKernelIsToldToPassOnlyOurKeysAndTheLidAndNoScanCodes() {
    List<String> masks = new ArrayList<>();
    laptop.keys(0, "keyboard", KEY_A, KEY_UP);
    kernel.inject(
        call -> {
          if (call.is("maskEvents", NODE)) {
            masks.add(BitSet.valueOf(call.bytes()).toString());
          }
          return call.is("maskEvents", NODE) || call.is("ioctl", NODE) ? 0 : null;
        });
    start("");
    assertThat(masks)
        .containsExactly("{0, 1, 5}", "{224, 225, 228, 229, 230, 243, 244, 560, 592, 593}", "{0}");
  }

  @Test
  void aNodeThatCannotBeMaskedIsClosedUnread() {
    kernel.inject(
        call -> {
          assertThat(call.is("read", NODE)).isFalse();
          return call.is("maskEvents", NODE) ? -Errno.EINVAL : null;
        });
    startTypical();
    laptop.press(KEY_UP);
    kernel.advance(600_000);
    assertThat(kernel.descriptors()).noneMatch(path -> path.endsWith(NODE));
    assertThat(kernel.logged()).filteredOn(line -> line.contains("typing")).hasSize(1);
  }

  @Test
  void onlyAFifoMayGoUnmaskedWhereAnEmulatorKnowsNoSuchCall() throws IOException {
    FakeLaptop.typical(folder).remove("/dev/input/event1");
    Files.createSymbolicLink(folder.resolve("dev/input/event1"), Path.of("/dev/zero"));
    kernel.inject(call -> call.is("maskEvents", "") ? -Errno.ENOSYS : null);
    start("");
    laptop.press(KEY_UP);
    kernel.settle();
    assertThat(heard).containsExactly("UP event0");
    assertThat(kernel.descriptors()).noneMatch(path -> path.endsWith("event1"));
    laptop.remove("/dev/input/event1");
  }

  @Test
  void everyKeyOfOursIsToldAndNoOther() {
    startTypical();
    for (int code : new int[] {KEY_A, 243, 244, 0x230, 0x250, 0x251, 229}) {
      laptop.press(code);
    }
    kernel.settle();
    assertThat(heard)
        .containsExactly("CYCLE event0", "AUTO event0", "AUTO event0", "MIN event0", "MAX event0");
  }

  @Test
  void recordsAndBitmapsAreNarrowerOn32BitArm() {
    kernel.use32Bits();
    laptop
        .keys(0, "keys")
        .write("/sys/class/input/event0/device/capabilities/key", "2 0 0 0 0 0 0 0");
    start("");
    laptop.send(NODE, upEvent(16));
    kernel.settle();
    assertThat(heard).containsExactly("UP event0");
  }

  @Test
  void aRecordMayArriveInPartsAndRubbishDoesNotSpoilLaterOnes() {
    startTypical();
    laptop.send(NODE, new byte[5]);
    kernel.advance(1000);
    laptop.send(NODE, Arrays.copyOfRange(upEvent(24), 0, 17));
    kernel.advance(10);
    laptop.send(NODE, Arrays.copyOfRange(upEvent(24), 17, 24));
    kernel.settle();
    assertThat(heard).containsExactly("UP event0");
  }

  @Test
  void afterAnOverrunTheBrokenReportIsSkipped() {
    startTypical();
    byte[] dropped = new byte[24];
    dropped[18] = 3;
    laptop.send(NODE, dropped).press(KEY_UP).press(KEY_DOWN);
    kernel.settle();
    assertThat(heard).containsExactly("DOWN event0");
  }

  @Test
  void aKeyboardMayReturnUnderTheSameOrAnotherNumberWithNothingLeaked() {
    startTypical();
    int descriptors = kernel.descriptors().size();
    int number = KEYBOARD;
    for (int round = 0; round < 6; round++) {
      laptop.unplugInput(number);
      number = 10 + round / 2;
      laptop.keys(number, "keyboard", KEY_UP);
      kernel.advance(100);
      laptop.press(number, KEY_UP);
      kernel.settle();
    }
    assertThat(heard).hasSize(6).endsWith("UP event12");
    assertThat(kernel.descriptors()).hasSize(descriptors);
  }

  @Test
  void aLidSwitchThatVanishesWhileShutCountsAsOpen() {
    startTypical();
    laptop.lid(true);
    kernel.settle();
    laptop.unplugInput(FakeLaptop.LID);
    kernel.advance(100);
    assertThat(heard).containsExactly("off LID", "on LID");
  }
}
