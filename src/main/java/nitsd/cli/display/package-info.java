/** The subcommands that list the screens, and choose which monitors nitsd drives. */
package nitsd.cli.display;
