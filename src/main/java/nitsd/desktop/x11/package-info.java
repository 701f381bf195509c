/** Colours, focus and idleness on an X server. */
package nitsd.desktop.x11;
