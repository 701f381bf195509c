/**
 * The operating system: system calls, the event loop, sockets, signals, systemd and the log. This
 * is the only part of the daemon that touches JNA, and it knows nothing of brightness.
 */
package nitsd.linux;
