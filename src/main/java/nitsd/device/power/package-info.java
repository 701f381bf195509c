/** Mains or battery, the charge, and the platform profile. */
package nitsd.device.power;
