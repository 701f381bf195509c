/** The subcommands {@code night}, {@code color} and {@code desktop}. */
package nitsd.cli.night;
