/** What the companion asks of a desktop, whichever it is. */
package nitsd.desktop.display;
