/** A webcam as the light source, through V4L2. Nothing here runs unless the user enables it. */
package nitsd.device.camera;
