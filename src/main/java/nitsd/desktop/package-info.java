/**
 * The companion that runs in a user's session. It shows the colours that the daemon decides on, and
 * reports focus and idleness. The daemon loads none of it.
 */
package nitsd.desktop;
