/** The desktops that own the brightness, driven through their own interfaces. */
package nitsd.desktop.brightness;
