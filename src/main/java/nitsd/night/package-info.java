/**
 * The sun, the night schedule and Android's colour matrices. Nothing here reads a clock: an {@code
 * epochMs} is wall-clock time, and a {@code nowMs} is monotonic.
 */
package nitsd.night;
