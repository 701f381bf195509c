/** What the user's corrections teach: Android's one point, or a lasting personal curve. */
package nitsd.learn;
