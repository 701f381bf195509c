/**
 * The hardware, as events and a few commands. {@link nitsd.device.Hardware} joins the parts in the
 * sub-packages, each of which knows one kind of device.
 */
package nitsd.device;
