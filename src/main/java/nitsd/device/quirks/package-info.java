/** What is known of particular kernel drivers. No other package tests a driver's name. */
package nitsd.device.quirks;
