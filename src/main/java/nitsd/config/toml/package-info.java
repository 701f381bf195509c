/**
 * The layer before TOML4J, which speaks TOML 0.4 and passes over some mistakes in silence. It finds
 * each assignment and its line, and rewrites the value in the subset that TOML4J reads correctly.
 */
package nitsd.config.toml;
