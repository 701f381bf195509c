/** The subcommands that show, forget and carry over what the daemon has learned. */
package nitsd.cli.learning;
