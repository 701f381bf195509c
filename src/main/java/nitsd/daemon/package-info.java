/** The running service: it wires the machine to the policy, serves the socket and stores state. */
package nitsd.daemon;
