/** External monitors: finding each one's I2C bus, and setting its brightness by DDC/CI. */
package nitsd.device.monitor;
