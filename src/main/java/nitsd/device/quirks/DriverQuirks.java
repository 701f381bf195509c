package nitsd.device.quirks;

import static nitsd.device.quirks.DeviceClass.BACKLIGHT;
import static nitsd.device.quirks.DeviceClass.GRAPHICS_CARD;
import static nitsd.device.quirks.DeviceClass.LED;
import static nitsd.device.quirks.DeviceClass.LIGHT_SENSOR;
import static nitsd.device.quirks.DeviceClass.POWER_SUPPLY;
import static nitsd.device.quirks.DeviceClass.PROXIMITY_SENSOR;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nitsd.device.quirks.Quirk.Flag;
import nitsd.text.Glob;

/** The driver table. To add a machine, add a row here and a snapshot in src/test/machines. */
public final class DriverQuirks {
  /**
   * One fact about some drivers.
   *
   * @param names patterns for the devices' names, with spaces between them
   * @param note what {@code nitsd doctor} tells the machine's owner
   * @param source where the fact can be checked; a path is in the kernel's source
   */
  public record Row(
      DeviceClass deviceClass, String names, Quirk quirk, String note, String source) {
    boolean appliesTo(DeviceClass otherClass, String name) {
      if (otherClass != deviceClass) {
        return false;
      }
      for (String pattern : names.split(" ", -1)) {
        if (Glob.matches(pattern, name)) {
          return true;
        }
      }
      return false;
    }
  }

  public static final List<Row> ROWS =
      List.of(
          new Row(
              LIGHT_SENSOR,
              "acpi-als",
              Flag.FIRMWARE_COPY,
              "It passes on the firmware's value, which is often constant, so nitsd prefers a"
                  + " sensor with a driver of its own.",
              "drivers/iio/light/acpi-als.c"),
          new Row(
              LIGHT_SENSOR,
              "acpi-als",
              Flag.MINUS_ONE_IS_OVER_RANGE,
              "It reads -1 in light above its range. Once it has given a real reading, nitsd takes"
                  + " that for daylight.",
              "ACPI 6.0, section 9.2, _ALI; acpi_als_read_value in drivers/iio/light/acpi-als.c"),
          new Row(
              LIGHT_SENSOR,
              "als",
              Flag.GUARDED_EVERYWHERE,
              "A HID sensor hub reads 0 when it does not answer, and its buffer may start at 0 Hz."
                  + " nitsd ignores such a 0, and raises the frequency while it uses the buffer.",
              "drivers/iio/light/hid-sensor-als.c; iio_fixup_sampling_frequency in"
                  + " iio-sensor-proxy"),
          new Row(
              LIGHT_SENSOR,
              "apds9960",
              Flag.SCALE_IS_GAIN,
              "Its scale is its gain, so nitsd divides by it.",
              "apds9960_read_raw in drivers/iio/light/apds9960.c"),
          new Row(
              LIGHT_SENSOR,
              "tsl2591",
              new Quirk.ShortIntegration(0.1, 36_863),
              "Its lux falls once sunlight has filled its broadband channel, which holds 65535"
                  + " counts, or 36863 at 100 ms. nitsd takes a full channel for bright light.",
              "tsl2591_read_channel_data in drivers/iio/light/tsl2591.c;"
                  + " adafruit/Adafruit_CircuitPython_TSL2591, issue 5"),
          new Row(
              LIGHT_SENSOR,
              "apds9300 apds9306 ltr301 ltr303 ltr501 ltr559 tsl256? tsl2591 veml6030",
              Flag.GUARDED_EVERYWHERE,
              "With no interrupt wired, reading its threshold files can crash a kernel older than"
                  + " 6.11. nitsd never reads a threshold.",
              "CVE-2024-46715; iio_ev_value_show in drivers/iio/industrialio-event.c"),
          new Row(
              PROXIMITY_SENSOR,
              "prox",
              Flag.SENSES_PRESENCE,
              "It senses a person at the machine, so nitsd uses it only if proximity.device names"
                  + " it.",
              "drivers/iio/light/hid-sensor-prox.c"),
          new Row(
              PROXIMITY_SENSOR,
              "sx9* hx90* aw96* as3935* cros-ec-mkbp-proximity",
              Flag.FACES_ELSEWHERE,
              "It senses a body near an antenna, or lightning, so nitsd uses it only if"
                  + " proximity.device names it.",
              "drivers/iio/proximity/"),
          new Row(
              BACKLIGHT,
              "amdgpu_bl*",
              new Quirk.NonLinearExponent(1.6),
              "When it calls its scale non-linear, it applies the firmware's curve, which nitsd"
                  + " takes to be a power of 1.6.",
              "convert_custom_brightness in amdgpu_dm.c, with custom_backlight_curve0 in"
                  + " power_helpers.c; kernel commit 68f3c044f37d"),
          new Row(
              BACKLIGHT,
              "amdgpu_bl*",
              Flag.GUARDED_EVERYWHERE,
              "On some kernels its highest levels turn the panel off. nitsd then finds the highest"
                  + " level that is lit, and stays at or below it.",
              "scale_input_to_fw in amdgpu_dm.c; FrameworkComputer/SoftwareFirmwareIssueTracker,"
                  + " issue 244"),
          new Row(
              BACKLIGHT,
              "gmux_backlight",
              Flag.MULTIPLEXER,
              "It lights the panel whichever graphics card draws, so nitsd prefers it.",
              "drivers/platform/x86/apple-gmux.c"),
          new Row(
              BACKLIGHT,
              "nvidia_? nvidia_?? nvidia_backlight",
              Flag.OFTEN_INERT,
              "It often does nothing, so nitsd prefers another unless its card drives the panel.",
              "Hummer12007/brightnessctl, issue 110; omacom/omarchy, pull request 9370"),
          new Row(
              BACKLIGHT,
              "ddcci*",
              Flag.DDC_MONITOR,
              "It belongs to an external monitor, so nitsd writes to it seldom and with no ramp.",
              "ddcci-backlight.c in ddcci-driver-linux"),
          new Row(
              BACKLIGHT,
              "appletb_backlight *.display-pipe.0 228600000.dsi.0 asus_screenpad",
              Flag.SIDE_DISPLAY,
              "It lights a touch bar or a small second screen, so nitsd drives it only if the"
                  + " configuration names it.",
              "drivers/hid/hid-appletb-bl.c; panel-summit.c, with the names in tiny-dfr;"
                  + " asus_screenpad_init in drivers/platform/x86/asus-wmi.c"),
          new Row(
              BACKLIGHT,
              "card*-eDP-*-backlight",
              Flag.GUARDED_EVERYWHERE,
              "It lights a second built-in panel, which nitsd keeps equal to the first.",
              "intel_backlight_device_register in drivers/gpu/drm/i915/display/intel_backlight.c"),
          new Row(
              GRAPHICS_CARD,
              "nvidia",
              Flag.FALSE_DPMS,
              "Under X11 it reports a lit panel as off, so nitsd ignores its dpms files.",
              "NVIDIA/open-gpu-kernel-modules, issue 889, which shows the same of the enabled files"),
          new Row(
              GRAPHICS_CARD,
              "adp",
              Flag.SIDE_DISPLAY,
              "Its DSI output is a touch bar, so nitsd does not take it for the built-in panel.",
              "drivers/gpu/drm/adp/adp_drv.c"),
          new Row(
              LED,
              "smc::kbd_backlight",
              new Quirk.UnusedTrigger("nand-disk"),
              "It comes with the trigger nand-disk, which never fires on a Mac, so nitsd drives it"
                  + " all the same.",
              "applesmc_backlight in drivers/hwmon/applesmc.c"),
          new Row(
              POWER_SUPPLY,
              "hid-* hidpp_* wacom_* ps-controller* sony_controller* apple_mfi*",
              Flag.PERIPHERAL,
              "It powers a mouse, a pen or a controller, so nitsd leaves it out of the charge.",
              "drivers/hid/; drivers/usb/misc/apple-mfi-fastcharge.c"));

  private DriverQuirks() {}

  /** The rows that apply to a device. */
  public static List<Row> rowsFor(DeviceClass deviceClass, String name) {
    List<Row> rows = new ArrayList<>();
    for (Row row : ROWS) {
      if (row.appliesTo(deviceClass, name)) {
        rows.add(row);
      }
    }
    return rows;
  }

  public static boolean has(DeviceClass deviceClass, String name, Flag flag) {
    for (Row row : ROWS) {
      if (row.quirk() == flag && row.appliesTo(deviceClass, name)) {
        return true;
      }
    }
    return false;
  }

  /** The device's quirk of this type. */
  public static <Q extends Quirk> Optional<Q> find(
      DeviceClass deviceClass, String name, Class<Q> type) {
    for (Row row : rowsFor(deviceClass, name)) {
      if (type.isInstance(row.quirk())) {
        return Optional.of(type.cast(row.quirk()));
      }
    }
    return Optional.empty();
  }
}
