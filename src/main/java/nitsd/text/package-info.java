/** Text for people: numbers that read the same in every locale, outside names, and refusals. */
package nitsd.text;
