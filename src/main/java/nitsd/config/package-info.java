/**
 * Configuration files to settings records. Each setting is one {@link nitsd.config.Key}, from which
 * its checks, its line in the default file and its entry in the manual all follow.
 */
package nitsd.config;
