/** Splines, the slider scale, and the way from lux through nits to a brightness. */
package nitsd.curve;
