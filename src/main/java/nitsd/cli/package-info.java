/** The command line: one picocli class for each subcommand, and what they print. */
package nitsd.cli;
