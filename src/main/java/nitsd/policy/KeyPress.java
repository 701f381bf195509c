package nitsd.policy;

/**
 * A brightness key as one input device reports it. Another device may report the same press.
 *
 * @param repeat whether the key is being held
 * @param stampMs when the kernel saw it, which may be well before it was read
 */
public record KeyPress(BrightnessKey key, String device, boolean repeat, long stampMs) {}
