/**
 * The native calls that only the companion needs. Each structure that is built here is a row of
 * machine words, so one layout serves 32 and 64 bits.
 */
package nitsd.desktop.binding;
