/**
 * Writes the manual pages and the shell completions from the command tree. It runs during the
 * build, and is left out of the jar.
 */
package nitsd.cli.manual;
