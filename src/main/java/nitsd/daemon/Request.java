package nitsd.daemon;

import nitsd.control.Message;

/**
 * One request, as its handler sees it.
 *
 * @param display the display that it concerns
 * @param mayControl whether the caller may change things, and see what is private to the seat
 * @param user whose settings it concerns
 */
record Request(
    Message fields, Caller caller, DisplayController display, boolean mayControl, int user) {}
