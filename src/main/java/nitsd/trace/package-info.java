/** Recorded light and events: reading them as spreadsheets and loggers write them, and replay. */
package nitsd.trace;
