/** The default file, the reference page and the manual page, all written from the keys. */
package nitsd.config.manual;
