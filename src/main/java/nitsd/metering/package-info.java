/**
 * A camera as a light meter: pictures at known exposures to lux, and when to take them. One use of
 * the camera, about a second long, is called a look.
 */
package nitsd.metering;
