package nitsd.daemon;

import java.util.List;
import nitsd.control.Message;

/**
 * One request, as its handler sees it.
 *
 * @param display the display that it concerns
 * @param displays the one that it names, or else all, for a request that concerns every screen
 * @param mayControl whether the caller may change things, and see what is private to the seat
 * @param user whose settings it concerns
 */
record Request(
    Message fields,
    Caller caller,
    DisplayController display,
    List<DisplayController> displays,
    boolean mayControl,
    int user) {}
