/** {@code nitsd demo}: the real daemon on a simulated laptop. */
package nitsd.cli.demo;
