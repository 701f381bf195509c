/** The subcommands that ask the running daemon about its policy, or steer it. */
package nitsd.cli.steer;
