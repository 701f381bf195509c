/** The control socket's messages, one JSON object a line, and its client. */
package nitsd.control;
