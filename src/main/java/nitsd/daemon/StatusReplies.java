package nitsd.daemon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import nitsd.control.HabitsJson;
import nitsd.control.Message;
import nitsd.control.Version;
import nitsd.curve.Slider;
import nitsd.device.LightSource;
import nitsd.device.backlight.PanelState;
import nitsd.light.Trigger;
import nitsd.policy.AutoBrightnessExplanation;
import nitsd.policy.Decision;
import nitsd.policy.PolicyStatus;
import nitsd.policy.Reason;
import nitsd.text.EnumNames;
import org.jspecify.annotations.Nullable;

/** The answers to {@code status} and {@code why}. */
final class StatusReplies {
  private static final String DROPS_OUT =
      "the sensor drops out to about 0 lux, so darkness is followed only once it lasts";

  private final DaemonEnvironment environment;
  private final Displays displays;

  StatusReplies(DaemonEnvironment environment, Displays displays) {
    this.environment = environment;
    this.displays = displays;
  }

  Message status(Request request) {
    return status(request.display(), request.mayControl());
  }

  /** Anyone may read it, so only those who may control the screen see the focused application. */
  Message status(DisplayController display, boolean mayControl) {
    DisplayStatus status = display.status();
    PolicyStatus policy = status.policy();
    LightSource.Status light = displays.light();
    PanelState panel = status.panel().orElse(null);
    boolean off = policy.decision().reason() == Reason.OFF;
    double target = status.target();
    boolean dropsOut = policy.sensorDropsOut() && light.problem().isEmpty();
    boolean isPanel = display.equals(displays.panel());
    return new Message()
        .put("display", display.id())
        .put("mode", EnumNames.of(policy.preferences().mode()))
        .put("reason", EnumNames.of(policy.decision().reason()))
        .putTexts("modifiers", modifiers(policy.decision()))
        .put("lux", light.lastLux(), 4)
        .put("ambient_lux", policy.ambientLux(), 4)
        .put("brightness", known(panel != null, target), 6)
        .put("percent", known(panel != null, Slider.percent(target)), 2)
        .put("nits", known(panel != null && isPanel, off ? 0 : policy.settings().nits(target)), 2)
        .put("sensor", light.name().orElse(null))
        .put("backlight", panel == null ? null : panel.name())
        .putWhole("raw", panel == null ? null : (long) panel.level())
        .putWhole("max_raw", panel == null ? null : (long) panel.maxLevel())
        .putWhole(
            "ceiling_raw", status.panel().map(it -> (long) display.levels().ceiling()).orElse(null))
        .put("adjustment", OptionalDouble.of(policy.adjustment()), 4)
        .put("saver", EnumNames.of(policy.saverMode()))
        .put("saving", policy.saving())
        .put("dim", policy.dim())
        .putWhole("pause_left_s", secondsUntil(policy.pauseEndMs()))
        .put("off_cause", off ? offCause(status) : null)
        .put("app", mayControl && !policy.app().isEmpty() ? policy.app() : null)
        .put("sensor_problem", light.problem().orElse(dropsOut ? DROPS_OUT : null))
        .put("sensor_drops_out", dropsOut)
        .put("sensor_covered", displays.isSensorCovered())
        .put("sensor_moved", light.moved())
        .put("sensor_feed", light.name().isEmpty() ? null : light.feed())
        .putWhole("camera_last_used_ms", displays.camera().lastUsedMs())
        .put(
            "backlight_problem",
            panel == null && isPanel ? displays.backlightProblem() : status.problem().orElse(null))
        .put("desktop", displays.desktop().status())
        .put("dry_run", environment.dryRun())
        .put("version", Version.number());
  }

  /** Equal as long as the status differs only in the raw reading or the ramp's progress. */
  List<Object> news(DisplayController display) {
    DisplayStatus status = display.status();
    PolicyStatus policy = status.policy();
    return List.of(
        policy.decision(),
        policy.ambientLux(),
        policy.preferences(),
        policy.pauseEndMs(),
        policy.saverMode(),
        policy.adjustment(),
        status.panel().map(PanelState::name),
        status.problem(),
        policy.sensorDropsOut(),
        displays.isSensorCovered(),
        displays.desktop().offer().flatMap(DesktopOffer::problem),
        displays.desktop().offer().flatMap(DesktopOffer::rival),
        displays.light().name(),
        displays.light().problem());
  }

  /** The status, and each step from the light to the brightness, in percent. */
  Message why(Request request) {
    PolicyStatus policy = request.display().policyStatus();
    Decision decision = policy.decision();
    List<Message> steps = new ArrayList<>();
    for (Decision.Step step : decision.steps()) {
      Message part = new Message().put("modifier", EnumNames.of(step.modifier()));
      steps.add(percent(part, "percent", step.brightness()));
    }
    Optional<AutoBrightnessExplanation> how = request.display().explain();
    return percent(status(request), "source_percent", decision.source())
        .put("own_curve", policy.profile().curve().isPresent())
        .put("shown_percent", monitorsPercent(request.display()), 2)
        .put("habits", request.mayControl() ? HabitsJson.write(request.display().learned()) : null)
        .putParts("steps", steps)
        .put("awaits_user", policy.awaitsUser() && request.mayControl())
        .putWhole("learned_in_s", secondsUntil(policy.lessonDueMs()))
        .put("automatic", how.isEmpty() ? null : automatic(how.get(), request.mayControl()));
  }

  /** A monitor's write budget may keep it from its target for a long time. */
  private OptionalDouble monitorsPercent(DisplayController display) {
    return known(!display.equals(displays.panel()), Slider.percent(display.shown()));
  }

  private static Message automatic(AutoBrightnessExplanation how, boolean owner) {
    Message part = percent(new Message(), "curve_percent", how.configured());
    if (owner) {
      percent(part, "by_light_percent", how.byLight());
      percent(part, "learned_percent", how.learned()).put("lessons", how.lessons());
      percent(part, "adjusted_percent", how.adjusted()).put("user_point", how.userPoint());
    }
    List<Message> triggers = new ArrayList<>();
    for (Trigger trigger : how.triggers()) {
      triggers.add(
          new Message()
              .put("above_lux", OptionalDouble.of(trigger.brightenLux()), 2)
              .put("above_ms", trigger.brightenAfterMs())
              .put("below_lux", known(trigger.darkenLux() > 0, trigger.darkenLux()), 2)
              .put("below_ms", trigger.darkenAfterMs())
              .put("gradual", trigger.gradual()));
    }
    return percent(part, "percent", how.brightness()).putParts("triggers", triggers);
  }

  private static List<String> modifiers(Decision decision) {
    List<String> names = new ArrayList<>();
    for (Decision.Step step : decision.steps()) {
      names.add(EnumNames.of(step.modifier()));
    }
    return names;
  }

  private static String offCause(DisplayStatus status) {
    return status.policy().covered() ? "proximity" : EnumNames.of(status.offCause());
  }

  private @Nullable Long secondsUntil(OptionalLong timeMs) {
    return timeMs.isEmpty()
        ? null
        : Math.max(0, (timeMs.getAsLong() - environment.policyMs() + 999) / 1000);
  }

  private static Message percent(Message message, String name, double brightness) {
    return message.put(name, OptionalDouble.of(Slider.percent(brightness)), 2);
  }

  private static OptionalDouble known(boolean known, double value) {
    return known ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
