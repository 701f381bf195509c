/** Line charts, drawn as SVG or as text from one description. */
package nitsd.plot;
