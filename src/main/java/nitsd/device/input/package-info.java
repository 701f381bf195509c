/** Brightness keys and the lid, from evdev, with everything else masked in the kernel. */
package nitsd.device.input;
