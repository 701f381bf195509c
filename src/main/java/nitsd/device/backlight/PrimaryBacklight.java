package nitsd.device.backlight;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import nitsd.device.backlight.BacklightSettings.Tuning;
import nitsd.linux.Loop;
import org.jspecify.annotations.Nullable;

/** The chosen backlight: its level, its power, and the backlights that follow it. */
final class PrimaryBacklight implements BacklightDevice, Backlight.Listener, AutoCloseable {
  private static final long POWER_RETRY_MS = 1000;
  private static final int MAX_KEY_LENGTH = 40;

  private final Backlight.Host host;
  private final BiConsumer<Double, Double> written;
  private final Backlight backlight;
  private final Blanking blanking;
  private final DarkTopGuard darkTop;
  private final Loop.Timer powerRetry;
  private final String key;
  private List<FollowerBacklight> followers = List.of();
  private PanelPower power;
  private Tuning tuning;
  private OptionalDouble wanted = OptionalDouble.empty();
  private boolean blank;
  private boolean standingBy;
  private boolean poweredOffByUs;

  private boolean floorLifted;
  private int levelBeforeBlank;

  PrimaryBacklight(
      Backlight.Host host,
      BacklightInfo device,
      BacklightDiscovery discovery,
      BiConsumer<Double, Double> written) {
    this.host = host;
    this.written = written;
    backlight = new Backlight(host, device, false, this);
    blanking = new Blanking(host.sysfs(), device);
    darkTop = new DarkTopGuard(host, backlight, this::shouldBeLit, this::applyLimits);
    powerRetry = host.loop().timer(this::powerOn);
    key = device.external() ? externalKey(device) : "internal";
    power = new PanelPower(host.sysfs(), device, discovery.panels());
    tuning = discovery.settings().tuningFor(device.name());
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

  /** From now on these follow each move. */
  void lead(List<FollowerBacklight> others) {
    followers = others;
    wanted.ifPresent(
        brightness -> others.forEach(other -> other.show(brightness, levels(), AT_ONCE)));
  }

  @Override
  public Levels levels() {
    return backlight.levels();
  }

  @Override
  public Optional<ScaleInUse> scale() {
    return Optional.of(ScaleInUse.of(backlight.device(), tuning));
  }

  @Override
  public @Nullable String problem() {
    return backlight.problem();
  }

  @Override
  public boolean isExternal() {
    return backlight.device().external();
  }

  @Override
  public void check() {
    backlight.check();
  }

  @Override
  public PanelState state() {
    Levels levels = backlight.levels();
    int level = backlight.level();
    return new PanelState(
        backlight.device().name(), key, levels.brightness(level), level, levels.max());
  }

  /** Takes in a later look at the same device, or new settings. */
  void update(BacklightInfo device, BacklightDiscovery discovery) {
    power = new PanelPower(host.sysfs(), device, discovery.panels());
    Tuning newTuning = discovery.settings().tuningFor(device.name());
    if (!newTuning.equals(tuning)) {
      tuning = newTuning;
      applyLimits();
    }
  }

  @Override
  public void liftFloor(boolean lifted) {
    if (lifted != floorLifted) {
      floorLifted = lifted;
      applyLimits();
    }
  }

  private void applyLimits() {
    Levels levels = darkTop.limit(Levels.of(backlight.device(), tuning));
    backlight.tune(floorLifted ? levels.withoutFloor() : levels, tuning.slow());
    if (wanted.isPresent() && !blank && !standingBy) {
      backlight.show(wanted.getAsDouble(), AT_ONCE);
    }
    showOnTwins();
  }

  private void showOnTwins() {
    for (FollowerBacklight follower : followers) {
      if (follower.isTwin() && wanted.isPresent()) {
        follower.show(wanted.getAsDouble(), levels(), AT_ONCE);
      }
    }
  }

  @Override
  public void show(double brightness, double sliderPerSecond, boolean byUser) {
    wanted = OptionalDouble.of(brightness);
    if (!blank && !standingBy) {
      backlight.show(brightness, sliderPerSecond);
    }
    for (FollowerBacklight follower : followers) {
      follower.show(brightness, levels(), sliderPerSecond);
    }
  }

  @Override
  public void standBy(boolean on) {
    if (on && !standingBy && !blank) {
      backlight.halt();
      darkTop.settled();
    }
    standingBy = on;
  }

  @Override
  public boolean hasPower() {
    followers.forEach(FollowerBacklight::rewriteIfPoweredOn);
    boolean on = power.isOn(poweredOffByUs);
    if (on) {
      darkTop.sawPower();
    }
    return on;
  }

  private boolean shouldBeLit() {
    return !blank && power.isOn(poweredOffByUs);
  }

  @Override
  public void rewrite() {
    if (!blank) {
      backlight.rewrite();
    }
    for (FollowerBacklight follower : followers) {
      if (follower.isTwin()) {
        follower.backlight().rewrite();
      }
    }
  }

  /** Both level and power, since some drivers ignore the power and some stay lit at level 0. */
  @Override
  public void blank(boolean dark) {
    if (dark == blank || host.dryRun()) {
      return;
    }
    blank = dark;
    if (!dark) {
      lightUp();
      return;
    }
    levelBeforeBlank = backlight.level();
    int levelAfter = Math.max(levelBeforeBlank, backlight.levels().floor());
    poweredOffByUs = true;
    backlight.queue().submit(() -> blanking.powerOff(levelAfter), done -> {});
    powerRetry.cancel();
    backlight.jumpTo(0);
  }

  private void lightUp() {
    powerOn();
    Levels levels = backlight.levels();
    double before = levels.brightness(levelBeforeBlank);
    backlight.jumpTo(levels.level(wanted.orElse(before)));
  }

  private void powerOn() {
    poweredOffByUs = true;
    backlight.queue().submit(blanking::powerOn, this::poweredOn);
  }

  private void poweredOn(boolean done) {
    poweredOffByUs = blank || !done;
    if (!done && !blank) {
      powerRetry.after(POWER_RETRY_MS);
    }
  }

  @Override
  public void written(int level, int replaced) {
    double brightness = backlight.levels().brightness(level);
    wanted = OptionalDouble.of(brightness);
    darkTop.settled();
    showOnTwins();
    written.accept(brightness, backlight.levels().brightness(replaced));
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
