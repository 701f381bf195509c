/** The subcommands that show, try out and write settings. */
package nitsd.cli.tuning;
