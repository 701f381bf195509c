package nitsd.cli.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nitsd.control.HabitsJson;
import nitsd.control.Message;
import nitsd.curve.Slider;
import nitsd.learn.Habits;
import nitsd.learn.LearnedSummary;
import org.junit.jupiter.api.Test;

class HabitsTextTest {
  private static List<String> text(Habits habits, Map<Integer, Double> routine) {
    Message json = HabitsJson.write(new LearnedSummary(List.of(), habits, new TreeMap<>(routine)));
    return HabitsText.of(Message.parse(new Message().put("habits", json).toString()));
  }

  @Test
  void aRunOfHoursIsOneSentenceAlsoAcrossMidnight() {
    Habits habits = new Habits(List.of(-0.07, -0.05, -0.01, 0.04, 0.0, 0.0, -0.02, -0.06), -0.031);

    assertThat(text(habits, Map.of()))
        .containsExactly(
            "From 21:00 to 03:00 you like it 6 % darker than at noon.",
            "Around 09:00 you like it 4 % brighter than at noon.",
            "On battery you like it 3 % darker.");
  }

  @Test
  void aRoutineListsItsHours() {
    assertThat(text(Habits.NONE, Map.of(22, Slider.brightness(0.3), 8, Slider.brightness(0.8))))
        .containsExactly("With no light sensor, the screen wakes at 80 % at 08:00, 30 % at 22:00.");
  }

  @Test
  void nothingIsSaidOfNoHabitOrOfAnOlderDaemonsReply() {
    assertThat(text(new Habits(List.of(), 0.004), Map.of())).isEmpty();
    assertThat(HabitsText.of(new Message())).isEmpty();
  }
}
