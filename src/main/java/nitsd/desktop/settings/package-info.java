/** GNOME's and KDE's own night light, driven through their settings. */
package nitsd.desktop.settings;
