package nitsd.device.monitor;

/** A monitor's brightness setting, from 0 to a {@code max} that is at least 1. */
public record MonitorLevel(int level, int max) {}
