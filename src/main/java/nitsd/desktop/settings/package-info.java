/** A desktop's own settings: its night light, its automatic brightness and its extensions. */
package nitsd.desktop.settings;
