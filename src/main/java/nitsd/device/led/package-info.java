/** The lights under a keyboard and under a device's buttons, which follow the ambient light. */
package nitsd.device.led;
