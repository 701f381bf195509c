/** Turns a light sensor's samples into an ambient lux that changes only when the light does. */
package nitsd.light;
