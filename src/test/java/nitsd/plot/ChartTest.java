package nitsd.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import nitsd.plot.Chart.Ink;
import nitsd.plot.Chart.Point;
import nitsd.plot.Chart.Series;
import nitsd.plot.Chart.Style;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class ChartTest {
  private static Chart chart(String title, Point... line) {
    List<Series> series =
        List.of(
            new Series("line", Style.LINE, Ink.BLUE, List.of(line)),
            new Series("here", Style.DOT, Ink.ORANGE, List.of(new Point(100, 100))));
    return new Chart(
        title,
        Axis.Lux.covering("lux", 0, 100),
        List.of(new Chart.Pane(new Axis.Percent("Brightness"), series)),
        List.of("A caption of several words, which may need a second line."));
  }

  @Test
  void textPutsEachPointLevelWithItsLabel() {
    Chart flat = chart("Title", new Point(0, 50), new Point(100, 50));
    assertThat(TextChart.draw(flat, new TextChart.Screen(30, false, false)))
        .containsSubsequence(
            "Title",
            "100 % +                     @",
            " 50 % +**********************",
            "  0 % +",
            "*** line   @ here");
  }

  @Test
  void textFitsAnyWidthAndHasColourOnlyIfAllowed() {
    Chart rising = chart("Title", new Point(0, 0), new Point(1e9, 150));
    for (int columns = 20; columns < 130; columns++) {
      int width = columns;
      assertThat(TextChart.draw(rising, new TextChart.Screen(width, width % 2 == 0, false)))
          .allMatch(line -> line.length() <= width && !line.contains("\033"));
    }
    assertThat(TextChart.draw(rising, new TextChart.Screen(80, true, true)))
        .anyMatch(line -> line.contains("\033[36m"));
  }

  @Test
  void outsideTextStaysTextInAPicture() throws Exception {
    String svg = SvgChart.draw(chart("<script>&é\033" + (char) 0xd800));
    var parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
    var document = parser.parse(new InputSource(new StringReader(svg)));
    assertThat(document.getElementsByTagName("title").item(0).getTextContent())
        .isEqualTo("<script>&é??");
  }

  @Test
  void aMissingValueBreaksTheLine() {
    Chart broken =
        chart(
            "",
            new Point(0, 0),
            new Point(0, 100),
            new Point(1, Double.NaN),
            new Point(100, 100),
            new Point(100, 0));
    assertThat(SvgChart.draw(broken)).contains("d=\"M64 412L64 72M852 72L852 412\"");
  }

  @Test
  void axesHaveRoundLabelsInAUnitThatSuits() {
    assertThat(Axis.Lux.covering("", 0.2, 9000).ticks(8))
        .extracting(Axis.Tick::label)
        .containsExactly("0", "1", "10", "100", "1k", "10k");
    Axis week = new Axis.Time(5, 5 + 7 * 8.64e7);
    assertThat(week.label()).isEqualTo("Time (days)");
    assertThat(week.ticks(4)).extracting(Axis.Tick::label).containsExactly("0", "2", "4", "6");
    assertThat(new Axis.Time(0, 0).ticks(12)).hasSize(11);
  }

  @Test
  void aLongRecordStaysSmallAndKeepsItsExtremes() {
    Steps steps = new Steps();
    for (int i = 0; i < 200_000; i++) {
      steps.set(i * 250L, i == 77_777 ? 1000 : i % 7);
    }
    List<Point> points = steps.points(60_000_000);
    assertThat(points).hasSizeLessThan(7000).endsWith(new Point(60_000_000, 199_999 % 7));
    assertThat(points)
        .anyMatch(point -> point.y() == 1000 && Math.abs(point.x() - 77_777 * 250) < 70_000);
  }
}
