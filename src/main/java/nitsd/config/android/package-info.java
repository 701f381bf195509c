/** Android devices' resource overlays and display configurations, turned into our configuration. */
package nitsd.config.android;
