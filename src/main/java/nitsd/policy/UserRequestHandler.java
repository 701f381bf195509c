package nitsd.policy;

import nitsd.curve.UserPoint;
import nitsd.learn.Lesson;

/** Records a request that changes the mode or what was learned, for the table to decide on. */
final class UserRequestHandler {
  private UserRequestHandler() {}

  static void handle(long nowMs, Event.UserRequest event, DecisionTable table) {
    AutoBrightness automatic = table.automatic();
    table.external().forget();
    long wallMs = table.modifiers().wallMs(nowMs);
    if (event instanceof Event.Adjust adjust) {
      table.overrides().endPreview();
      automatic.adjust(adjust.adjustment());
    } else if (event instanceof Event.SetMode to) {
      table.overrides().endPause();
      if (to.mode() != table.modes().mode()) {
        table.modifiers().endNudge();
      }
      table.modes().switchTo(to.mode(), table.settings());
    } else if (event instanceof Event.Teach point) {
      automatic.teach(
          nowMs, wallMs, new UserPoint(point.lux(), point.brightness()), Lesson.Cause.CURVE);
    } else if (event instanceof Event.Forget forget && forget.all()) {
      automatic.use(nowMs, wallMs, automatic.profile().withoutLessons());
    } else if (event instanceof Event.Forget) {
      automatic.forgetLast(nowMs, wallMs);
    } else if (event instanceof Event.Import imported) {
      automatic.use(nowMs, wallMs, imported.profile());
    } else {
      throw new UnhandledEvent(event);
    }
  }
}
