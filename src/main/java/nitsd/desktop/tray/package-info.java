/** The tray icon and its menu, as StatusNotifierItem and dbusmenu. */
package nitsd.desktop.tray;
