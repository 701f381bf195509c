package nitsd.policy;

/** The brightness for one lux: with nothing learned or adjusted, and as the screen would get it. */
public record CurvePoint(double lux, double configured, double learned) {}
