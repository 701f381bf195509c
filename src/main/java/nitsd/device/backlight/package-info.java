/** Backlights: which one lights the panel, its levels, and moving it without fighting anyone. */
package nitsd.device.backlight;
