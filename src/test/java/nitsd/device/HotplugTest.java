package nitsd.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nitsd.linux.Root;
import nitsd.linux.Sysfs;
import nitsd.linux.Uevents;
import nitsd.linux.VirtualKernel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HotplugTest implements Hotplug.Listener {
  private final VirtualKernel kernel = new VirtualKernel();
  private final List<String> heard = new ArrayList<>();
  private Hotplug hotplug;

  @BeforeEach
  void start(@TempDir Path folder) {
    hotplug = new Hotplug(kernel.loop(), new Sysfs(kernel, new Root(folder)), this);
  }

  @AfterEach
  void close() {
    kernel.close();
  }

  private void announce(String fields) {
    hotplug.announced(new Uevents.Event(fields.replace(' ', '\0')));
  }

  @Override
  public boolean rescan(Hotplug.Kind kind) {
    heard.add(kind.name());
    return true;
  }

  @Override
  public void outputsChanged() {
    heard.add("outputs");
  }

  @Override
  public void touched(boolean fileReplaced) {
    heard.add(hotplug.sawHotkey() ? "hotkey" : "write");
  }

  @Test
  void aFirmwareHotkeyIsKnownHoweverLateWeLookAndOnlyOnce() {
    announce("change@/x ACTION=change SUBSYSTEM=backlight SOURCE=hotkey");
    kernel.hang(2000);
    kernel.settle();
    announce("change@/x ACTION=change SUBSYSTEM=backlight SOURCE=sysfs");
    kernel.settle();
    assertThat(heard).containsExactly("hotkey", "write");
  }

  @Test
  void aBurstOfChangesIsOneLookAtThatKindAlone() {
    for (int i = 0; i < 5; i++) {
      announce("change@/x ACTION=change SUBSYSTEM=power_supply");
      announce("add@/x ACTION=add SUBSYSTEM=block");
    }
    kernel.advance(600_000);
    assertThat(heard).containsExactly("POWER");
  }

  @Test
  void afterLostAnnouncementsEverythingIsLookedAt() {
    announce("");
    kernel.advance(50);
    assertThat(heard).hasSameSizeAs(Hotplug.Kind.values());
  }
}
