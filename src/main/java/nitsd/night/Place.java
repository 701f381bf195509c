package nitsd.night;

/** A point on the Earth, in degrees north and east. */
public record Place(double latitude, double longitude) {
  /** Refuses a point that is not on the Earth. */
  public Place {
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
      throw new IllegalArgumentException("latitude runs from -90 to 90, longitude -180 to 180");
    }
  }
}
