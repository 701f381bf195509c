package nitsd.linux;

/** A D-Bus method call. {@link BusObject} makes them. */
public record BusCall(BusObject object, String member, String signature, BusValues arguments) {}
