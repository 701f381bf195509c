package nitsd.control;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import nitsd.curve.Slider;
import nitsd.learn.Habits;
import nitsd.learn.LearnedSummary;

/** What has been learned of the hour and the power source, as the socket carries it. */
public final class HabitsJson {
  private HabitsJson() {}

  public static Message write(LearnedSummary learned) {
    List<Double> habit = learned.habits().byHour();
    List<Message> byHour = new ArrayList<>();
    for (int i = 0; i < habit.size(); i++) {
      byHour.add(hour(i * Habits.KNOT_MINUTES / 60, 100 * habit.get(i)));
    }
    List<Message> routine = new ArrayList<>();
    learned
        .routine()
        .forEach((hour, brightness) -> routine.add(hour(hour, Slider.percent(brightness))));
    return new Message()
        .putParts("by_hour", byHour)
        .put("on_battery_percent", OptionalDouble.of(100 * learned.habits().onBattery()), 2)
        .putParts("without_sensor", routine);
  }

  private static Message hour(int hour, double percent) {
    return new Message().put("hour", hour).put("percent", OptionalDouble.of(percent), 2);
  }
}
