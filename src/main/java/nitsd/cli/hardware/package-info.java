/** The subcommands for finding faults: {@code doctor} with its checks, and {@code record}. */
package nitsd.cli.hardware;
