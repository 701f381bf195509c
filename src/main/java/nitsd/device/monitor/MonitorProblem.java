package nitsd.device.monitor;

/** Why a monitor cannot be driven, and what its owner can do about it. */
public enum MonitorProblem {
  NO_BUS(
      "its graphics driver offers no I2C bus that leads to it",
      "Connect it to another port, or without the dock or adapter."),
  NO_NVIDIA_BUS(
      "it answers on none of the NVIDIA card's I2C buses",
      "Put this line in /etc/modprobe.d/nvidia-i2c.conf, and reboot:\n"
          + "options nvidia NVreg_RegistryDwords=\"RMUseSwI2c=0x01;RMI2cSpeed=100\""),
  NO_I2C_DEV(
      "the kernel's i2c-dev module is not loaded",
      "Load it, and restart the service:\nsudo modprobe i2c-dev\nsudo systemctl restart nitsd"),
  DENIED(
      "nitsd may not open its I2C bus",
      "The service needs DeviceAllow=char-i2c, and i2c-dev loaded before it starts:\n"
          + "sudo systemctl restart nitsd"),
  CLAIMED(
      "a kernel driver has claimed its DDC/CI address, but offers no backlight",
      "Unload that driver:\nsudo modprobe -r ddcci-backlight ddcci"),
  LOCKED(
      "another program keeps its I2C bus locked",
      "Find that program, and stop it:\nsudo fuser -v /dev/i2c-*"),
  NO_ANSWER(
      "it does not answer DDC/CI",
      "Turn DDC/CI on in the monitor's own menu. If it is on, try without the dock, adapter or"
          + " KVM switch. Most televisions have no DDC/CI."),
  BUSY(
      "it keeps saying that it is not ready",
      "Close the monitor's own menu, and select this computer's input."),
  GARBLED(
      "its answers are garbled",
      "Try another cable or port, and stop other programs that use DDC/CI."),
  HUNG(
      "a transfer on its I2C bus does not return",
      "Unplug the monitor and plug it in again, and look for errors in:\njournalctl -k"),
  UNSUPPORTED(
      "it says that its brightness cannot be set",
      "In the monitor's own menu, turn off HDR, dynamic contrast and any eco mode."),
  IGNORED(
      "it ignores a new brightness",
      "In the monitor's own menu, turn off HDR, dynamic contrast and any eco mode."),
  REVERTED(
      "it goes back to its old brightness by itself",
      "In the monitor's own menu, turn off its light sensor, dynamic contrast and any eco mode."),
  DESKTOP(
      "the desktop drives a monitor that nitsd cannot tell from this one",
      "Set its brightness on the desktop, or plug in only one monitor that gives no name."),
  UNSAFE(
      "this model is reported to break when it is set by DDC/CI", "Use the monitor's own buttons.");

  private final String reason;
  private final String remedy;

  MonitorProblem(String reason, String remedy) {
    this.reason = reason;
    this.remedy = remedy;
  }

  /** A clause about the monitor. */
  public String reason() {
    return reason;
  }

  /** Whole sentences. Each further line is a command or a line to copy. */
  public String remedy() {
    return remedy;
  }

  /** Whether trying again soon may help, as it does with a monitor that is still starting. */
  boolean mayPass() {
    return switch (this) {
      case UNSUPPORTED, IGNORED, REVERTED, UNSAFE, DENIED -> false;
      default -> true;
    };
  }
}
