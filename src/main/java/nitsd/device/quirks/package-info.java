/** What is known of particular kernel drivers. */
package nitsd.device.quirks;
