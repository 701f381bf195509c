package nitsd.device.backlight;

import java.util.function.BiConsumer;
import nitsd.device.backlight.BacklightSettings.Tuning;
import nitsd.linux.Loop;

/** The chosen backlight: its level, its power, and the one case in which we darken it fully. */
final class PrimaryBacklight implements Backlight.Listener, AutoCloseable {
  private static final long POWER_RETRY_MS = 1000;
  private static final int MAX_KEY_LENGTH = 40;

  private final Backlight.Host host;
  private final BiConsumer<Double, Double> written;
  private final Backlight backlight;
  private final Blanking blanking;
  private final MaxLevelWrapQuirk darkTop;
  private final Loop.Timer powerRetry;
  private final String key;
  private PanelPower power;
  private Tuning tuning;
  private double wanted = Double.NaN;
  private boolean blank;
  private boolean floorLifted;
  private int levelBeforeBlank;

  PrimaryBacklight(
      Backlight.Host host,
      BacklightInfo device,
      BacklightDiscovery survey,
      BiConsumer<Double, Double> written) {
    this.host = host;
    this.written = written;
    backlight = new Backlight(host, device, false, this);
    blanking = new Blanking(host.sysfs(), device);
    darkTop = new MaxLevelWrapQuirk(host, backlight, () -> !blank && hasPower(), this::applyLimits);
    powerRetry = host.loop().timer(this::powerOn);
    key = device.external() ? externalKey(device) : "internal";
    power = new PanelPower(host.sysfs(), device, survey.panels());
    tuning = survey.settings().tuningFor(device.name());
    applyLimits();
    if (!host.dryRun() && blanking.isPending()) {
      levelBeforeBlank = backlight.level() > 0 ? backlight.level() : blanking.levelBefore();
      lightUp();
      backlight.finish();
    }
    darkTop.settled();
  }

  private String externalKey(BacklightInfo device) {
    StringBuilder name = new StringBuilder("external-");
    String model = host.sysfs().text(device.folder().resolve("device/idModel"));
    for (int i = 0; i < model.length() && name.length() < MAX_KEY_LENGTH; i++) {
      char c = model.charAt(i);
      name.append(c < 128 && Character.isLetterOrDigit(c) ? c : '-');
    }
    return model.isEmpty() ? "external" : name.toString();
  }

  Backlight backlight() {
    return backlight;
  }

  PanelState state() {
    Levels levels = backlight.levels();
    int level = backlight.level();
    return new PanelState(
        backlight.device().name(), key, levels.brightness(level), level, levels.max());
  }

  /** Takes in a later look at the same device, or new settings. */
  void update(BacklightInfo device, BacklightDiscovery survey) {
    power = new PanelPower(host.sysfs(), device, survey.panels());
    Tuning newTuning = survey.settings().tuningFor(device.name());
    if (!newTuning.equals(tuning)) {
      tuning = newTuning;
      applyLimits();
    }
  }

  void liftFloor(boolean lifted) {
    if (lifted != floorLifted) {
      floorLifted = lifted;
      applyLimits();
    }
  }

  private void applyLimits() {
    Levels levels = darkTop.limit(Levels.of(backlight.device(), tuning));
    backlight.tune(floorLifted ? levels.withoutFloor() : levels, tuning.slow());
    if (!Double.isNaN(wanted)) {
      show(wanted, Double.POSITIVE_INFINITY);
    }
  }

  void show(double brightness, double sliderPerSecond) {
    wanted = brightness;
    if (!blank) {
      backlight.show(brightness, sliderPerSecond);
    }
  }

  boolean hasPower() {
    return power.isOn(blank || powerRetry.isSet());
  }

  void rewrite() {
    if (!blank) {
      backlight.rewrite();
    }
  }

  /** Both level and power, since some drivers ignore the power and some stay lit at level 0. */
  void blank(boolean dark) {
    if (dark == blank || host.dryRun()) {
      return;
    }
    blank = dark;
    if (!dark) {
      lightUp();
      return;
    }
    levelBeforeBlank = backlight.level();
    blanking.powerOff(Math.max(levelBeforeBlank, backlight.levels().floor()));
    powerRetry.cancel();
    backlight.jumpTo(0);
  }

  private void lightUp() {
    powerOn();
    Levels levels = backlight.levels();
    double before = levels.brightness(levelBeforeBlank);
    backlight.jumpTo(levels.level(Double.isNaN(wanted) ? before : wanted));
  }

  private void powerOn() {
    if (!blanking.powerOn()) {
      powerRetry.after(POWER_RETRY_MS);
    }
  }

  @Override
  public void written(int level, int replaced) {
    wanted = backlight.levels().brightness(level);
    darkTop.settled();
    written.accept(wanted, backlight.levels().brightness(replaced));
  }

  @Override
  public void arrived() {
    darkTop.settled();
  }

  @Override
  public void close() {
    if (blank) {
      blank(false);
      backlight.finish();
    }
    powerRetry.cancel();
    darkTop.cancel();
    backlight.close();
  }
}
