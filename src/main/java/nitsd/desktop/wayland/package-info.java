/** Colours, focus and idleness on a Wayland compositor with the wlroots protocols. */
package nitsd.desktop.wayland;
