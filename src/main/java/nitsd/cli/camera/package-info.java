/** {@code nitsd camera}: turning the webcam's use on and off. */
package nitsd.cli.camera;
