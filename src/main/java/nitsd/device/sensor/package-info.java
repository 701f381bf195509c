/**
 * Light and proximity sensors: finding them, choosing one, and reading it on a thread of its own,
 * because any read of a sensor can block.
 */
package nitsd.device.sensor;
