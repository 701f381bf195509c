package nitsd.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.TimeZone;
import nitsd.night.Place;

/**
 * Where the machine is, without the network: the system's time zone, and the configured place or
 * else that zone's chief city. Each call sees the present zone, at the cost of one {@code
 * readlink}. The zone database is loaded by the first call that needs it.
 */
public final class TimeZoneLocation {
  private static final String ZONEINFO = "zoneinfo/";

  private final Path root;
  private String cityZone = "";
  private Optional<Place> city = Optional.empty();

  /** What is missing under this root folder is taken from the real system. */
  public TimeZoneLocation(Path root) {
    this.root = root;
  }

  /** The system's zone. The JVM's own default is only the one that it started with. */
  public ZoneId zone() {
    try {
      return ZoneId.of(zoneName());
    } catch (DateTimeException unknownToTheJvm) {
      return ZoneId.systemDefault();
    }
  }

  /** The configured place, or else the zone's. Zones such as UTC have none. */
  public Optional<Place> place(Optional<Place> configured) {
    if (configured.isPresent()) {
      return configured;
    }
    String zone = zoneName();
    if (!zone.equals(cityZone)) {
      cityZone = zone;
      city = cityOf(zone);
      if (city.isEmpty()) {
        // An older name, such as Asia/Calcutta, is on a line "L target alias".
        city = cityOf(secondWordBefore(zone, "tzdata.zi"));
      }
    }
    return city;
  }

  /** The zone's name, which takes no zone database where the system names it. */
  public String zoneName() {
    try {
      String target = Files.readSymbolicLink(root.resolve("etc/localtime")).toString();
      int start = target.lastIndexOf(ZONEINFO);
      if (start >= 0) {
        String name = target.substring(start + ZONEINFO.length());
        boolean variant = name.startsWith("posix/") || name.startsWith("right/");
        return variant ? name.substring(name.indexOf('/') + 1) : name;
      }
    } catch (IOException notALink) {
      // It may be a copy of the zone's file, with the name kept beside it.
    }
    try {
      return Files.readString(root.resolve("etc/timezone"), ISO_8859_1).strip();
    } catch (IOException e) {
      return TimeZone.getDefault().getID();
    }
  }

  /** A row is "GB +513030-0000731 Europe/London". zone1970.tab would put Oslo in Berlin. */
  private Optional<Place> cityOf(String zone) {
    String point = secondWordBefore(zone, "zone.tab");
    int east = Math.max(point.lastIndexOf('+'), point.lastIndexOf('-'));
    try {
      return Optional.of(
          new Place(degrees(point.substring(0, east), 2), degrees(point.substring(east), 3)));
    } catch (IllegalArgumentException | IndexOutOfBoundsException missingOrDamaged) {
      return Optional.empty();
    }
  }

  /** A sign, whole degrees in so many digits, minutes, and perhaps seconds. */
  private static double degrees(String text, int digits) {
    double value = Integer.parseInt(text, 1, 1 + digits, 10);
    double unit = 1;
    for (int at = 1 + digits; at < text.length(); at += 2) {
      unit /= 60;
      value += unit * Integer.parseInt(text, at, at + 2, 10);
    }
    return text.charAt(0) == '-' ? -value : value;
  }

  /** The second word of the line whose third word is this one, or the empty string. */
  private String secondWordBefore(String third, String table) {
    Path file = root.resolve("usr/share/" + ZONEINFO + table);
    Path present = Files.exists(file) ? file : Path.of("/usr/share", ZONEINFO, table);
    try (BufferedReader lines = Files.newBufferedReader(present, ISO_8859_1)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        StringTokenizer words = new StringTokenizer(line.contains(third) ? line : "");
        if (words.countTokens() >= 3 && !words.nextToken().startsWith("#")) {
          String second = words.nextToken();
          if (words.nextToken().equals(third)) {
            return second;
          }
        }
      }
      return "";
    } catch (IOException e) {
      return "";
    }
  }
}
