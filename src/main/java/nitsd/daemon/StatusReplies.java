package nitsd.daemon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import nitsd.control.Message;
import nitsd.control.Version;
import nitsd.curve.Slider;
import nitsd.device.Hardware;
import nitsd.device.ScreenCause;
import nitsd.device.backlight.PanelState;
import nitsd.light.Trigger;
import nitsd.policy.AutoBrightnessExplanation;
import nitsd.policy.Decision;
import nitsd.policy.Policy;
import nitsd.policy.PolicyStatus;
import nitsd.policy.Reason;
import nitsd.text.EnumNames;
import org.jspecify.annotations.Nullable;

/** The answers to {@code status} and {@code why}. */
final class StatusReplies {
  private final Parts parts;
  private final DisplayController display;
  private ScreenCause offCause = ScreenCause.PANEL_POWER;

  StatusReplies(Parts parts) {
    this.parts = parts;
    display = parts.display();
  }

  void screenChanged(ScreenCause cause) {
    offCause = cause;
  }

  /** Anyone may read it, so only those who may control the screen see the focused application. */
  Message status(ClientConnection reader) {
    Policy policy = display.policy();
    Hardware machine = display.machine();
    PolicyStatus now = policy.circumstances();
    PanelState panel = machine.panel();
    boolean off = policy.decision().reason() == Reason.OFF;
    OptionalDouble target = known(panel != null, display.target());
    OptionalDouble nits = known(panel != null, off ? 0 : policy.automatic().nits(display.target()));
    boolean showsApp = !now.app().isEmpty() && parts.seat().mayControl(reader.uid());
    return new Message()
        .put("mode", EnumNames.of(policy.preferences().mode()))
        .put("reason", EnumNames.of(policy.decision().reason()))
        .putTexts("modifiers", modifiers(policy.decision()))
        .put("lux", machine.lastLux(), 4)
        .put("ambient_lux", policy.ambientLux(), 4)
        .put("brightness", target, 6)
        .put("percent", known(panel != null, Slider.percent(display.target())), 2)
        .put("nits", nits, 2)
        .put("sensor", machine.sensorName())
        .put("backlight", panel == null ? null : panel.name())
        .putWhole("raw", panel == null ? null : (long) panel.level())
        .putWhole("max_raw", panel == null ? null : (long) panel.maxLevel())
        .put("adjustment", OptionalDouble.of(policy.automatic().adjustment()), 4)
        .put("saver", EnumNames.of(now.saverMode()))
        .put("saving", now.saving())
        .put("dim", now.dim())
        .putWhole("pause_left_s", secondsUntil(now.pauseEndMs().orElse(Long.MAX_VALUE)))
        .put("off_cause", off ? offCause(now) : null)
        .put("app", showsApp ? now.app() : null)
        .put("sensor_problem", machine.sensorProblem())
        .put("sensor_moved", machine.sensorMoved())
        .put(
            "sensor_feed", machine.sensorName() == null ? null : EnumNames.of(machine.sensorFeed()))
        .put("backlight_problem", machine.backlightProblem())
        .put("dry_run", parts.around().dryRun())
        .put("version", Version.number());
  }

  /** The status, and each step from the light to the level, in percent. */
  Message why(ClientConnection reader) {
    Policy policy = display.policy();
    Decision decision = policy.decision();
    List<Message> steps = new ArrayList<>();
    for (Decision.Step step : decision.steps()) {
      Message part = new Message().put("modifier", EnumNames.of(step.modifier()));
      steps.add(percent(part, "percent", step.brightness()));
    }
    Optional<AutoBrightnessExplanation> automatic =
        policy.ambientLux().isPresent() ? policy.automatic().explain() : Optional.empty();
    boolean owner = parts.seat().mayControl(reader.uid());
    return percent(status(reader), "source_percent", decision.source())
        .putParts("steps", steps)
        .putWhole("learned_in_s", secondsUntil(policy.circumstances().standsMs()))
        .put("automatic", automatic.isEmpty() ? null : automatic(automatic.get(), owner));
  }

  private static Message automatic(AutoBrightnessExplanation how, boolean owner) {
    Message part = percent(new Message(), "curve_percent", how.configured());
    if (owner) {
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

  private String offCause(PolicyStatus now) {
    return now.covered() ? "proximity" : EnumNames.of(offCause);
  }

  private @Nullable Long secondsUntil(long timeMs) {
    return timeMs == Long.MAX_VALUE ? null : Math.max(0, (timeMs - display.nowMs() + 999) / 1000);
  }

  private static Message percent(Message message, String name, double brightness) {
    return message.put(name, OptionalDouble.of(Slider.percent(brightness)), 2);
  }

  private static OptionalDouble known(boolean known, double value) {
    return known ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
