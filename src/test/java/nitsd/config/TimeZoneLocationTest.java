package nitsd.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Optional;
import nitsd.night.Place;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimeZoneLocationTest {
  @TempDir Path root;
  private TimeZoneLocation whereabouts;

  @BeforeEach
  void writeTheTables() throws IOException {
    Path tables = Files.createDirectories(root.resolve("usr/share/zoneinfo"));
    Files.createDirectories(root.resolve("etc"));
    Files.writeString(
        tables.resolve("zone.tab"),
        """
        # see also Europe/London
        GB\t+513030-0000731\tEurope/London
        IN\t+2232+08822\tAsia/Kolkata
        AU\t-3352+15113\tAustralia/Sydney\tNew South Wales (most areas)
        XX\t+99-1\tEurope/Paris
        """);
    Files.writeString(tables.resolve("tzdata.zi"), "L Asia/Kolkata Asia/Calcutta\nL Etc/UTC UTC\n");
    whereabouts = new TimeZoneLocation(root);
  }

  private Optional<Place> placeIn(String zone) throws IOException {
    Files.deleteIfExists(root.resolve("etc/localtime"));
    Files.createSymbolicLink(root.resolve("etc/localtime"), Path.of("../usr/share/zoneinfo", zone));
    return whereabouts.place(Optional.empty());
  }

  @Test
  void thePlaceFollowsTheSystemsZone() throws IOException {
    assertThat(placeIn("Europe/London").orElseThrow().longitude()).isCloseTo(-0.1253, within(1e-4));
    assertThat(placeIn("posix/Australia/Sydney").orElseThrow().latitude())
        .isCloseTo(-33.8667, within(1e-4));
    assertThat(whereabouts.zone()).isEqualTo(ZoneId.of("Australia/Sydney"));
  }

  @Test
  void anOlderNameFindsItsCity() throws IOException {
    assertThat(placeIn("Asia/Calcutta")).isPresent().isEqualTo(placeIn("Asia/Kolkata"));
  }

  @Test
  void utcAndADamagedRowGiveNoPlace() throws IOException {
    assertThat(placeIn("UTC")).isEmpty();
    assertThat(placeIn("Europe/Paris")).isEmpty();
  }

  @Test
  void aCopiedZoneFileIsNamedBesideIt() throws IOException {
    Files.writeString(root.resolve("etc/localtime"), "TZif");
    Files.writeString(root.resolve("etc/timezone"), "Asia/Kolkata\n");
    assertThat(whereabouts.zone()).isEqualTo(ZoneId.of("Asia/Kolkata"));
  }

  @Test
  void aConfiguredPlaceWins() {
    Optional<Place> configured = Optional.of(new Place(1, 2));
    assertThat(whereabouts.place(configured)).isEqualTo(configured);
  }
}
