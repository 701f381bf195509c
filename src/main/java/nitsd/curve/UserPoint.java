package nitsd.curve;

/** The brightness that the user chose in some light. */
public record UserPoint(double lux, double brightness) {}
