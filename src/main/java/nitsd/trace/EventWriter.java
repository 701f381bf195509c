package nitsd.trace;

import nitsd.policy.Event;
import nitsd.text.EnumNames;
import nitsd.text.Numbers;
import nitsd.text.Printable;

/** Writes an event as the last two cells of a trace's row, such as {@code lux,120}. */
public final class EventWriter {
  private EventWriter() {}

  public static String of(Event event) {
    if (event instanceof Event.Sensed sensed) {
      return sensed(sensed);
    } else if (event instanceof Event.Temporary temporary) {
      return temporary(temporary);
    } else if (event instanceof Event.Context context) {
      return context(context);
    } else if (event instanceof Event.Adjust adjust) {
      return "adjust," + number(adjust.adjustment());
    } else if (event instanceof Event.SetMode to) {
      return "mode," + EnumNames.of(to.mode());
    }
    Event.UserSet choice = (Event.UserSet) event;
    String name =
        switch (choice.via()) {
          case KEY -> "user,";
          case ANSWERED_KEY -> "answered,";
          case COMMAND -> "set,";
        };
    return name + number(choice.brightness());
  }

  private static String sensed(Event.Sensed event) {
    if (event instanceof Event.Lux sample) {
      return "lux," + number(sample.lux());
    } else if (event instanceof Event.Screen screen) {
      return "screen," + onOrOff(screen.on());
    } else if (event instanceof Event.Proximity near) {
      return near.near() ? "proximity,near" : "proximity,far";
    } else if (event instanceof Event.PanelAdded panel) {
      return "found," + number(panel.brightness());
    }
    Event.ExternalWrite write = (Event.ExternalWrite) event;
    return "write,"
        + number(write.brightness())
        + (write.replaced().isPresent() ? " " + number(write.replaced().getAsDouble()) : "");
  }

  private static String temporary(Event.Temporary event) {
    if (event instanceof Event.Pause pause) {
      return "pause," + pause.durationMs();
    } else if (event instanceof Event.Preview preview) {
      return "preview," + number(preview.brightness());
    } else if (event instanceof Event.Hold hold) {
      return "hold," + number(hold.brightness()) + " " + hold.holder();
    } else if (event instanceof Event.Release release) {
      return "release," + release.holder();
    } else if (event instanceof Event.Dim dim) {
      return "dim," + onOrOff(dim.on());
    } else if (event instanceof Event.Doze doze) {
      return "doze," + onOrOff(doze.on());
    }
    return event instanceof Event.Boost ? "boost," : "resume,";
  }

  private static String context(Event.Context event) {
    if (event instanceof Event.Saver saver) {
      return "saver," + EnumNames.of(saver.mode());
    } else if (event instanceof Event.Power power) {
      return (power.onBattery() ? "power,battery " + power.chargePercent() : "power,mains")
          + (power.lowPowerProfile() ? " low-power" : "");
    } else if (event instanceof Event.Focus focus) {
      return "focus,\"" + Printable.of(focus.app()).replace("\"", "\"\"") + "\"";
    } else if (event instanceof Event.Location zone) {
      return "place," + number(zone.place().latitude()) + " " + number(zone.place().longitude());
    }
    return "clock," + ((Event.Clock) event).wallMs();
  }

  private static String number(double value) {
    return Numbers.upTo(value, 6);
  }

  private static String onOrOff(boolean on) {
    return on ? "on" : "off";
  }
}
