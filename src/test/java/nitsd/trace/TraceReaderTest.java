package nitsd.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import nitsd.text.BadInput;
import nitsd.text.Mutations;
import nitsd.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceReaderTest {
  private static final String TWO_READINGS = "0 lux 12.5, 20000 lux 1250";

  private final List<String> notes = new ArrayList<>();

  private String read(byte[] bytes, Hints hints) {
    TraceReader reader = new TraceReader("t", new ByteArrayInputStream(bytes), hints, notes::add);
    List<String> rows = new ArrayList<>();
    for (Row row = reader.next(); row != null; row = reader.next()) {
      String value = row.event().equals("lux") ? Numbers.upTo(row.number(), 4) : row.value();
      rows.add((row.timeMs() + " " + row.event() + " " + value).strip());
    }
    return String.join(", ", rows);
  }

  /** A tilde stands for a line break. */
  private String read(String text) {
    return read(text.replace('~', '\n').getBytes(UTF_8), Hints.NONE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time_ms,event,value~0,lux,12.5~20000,lux,1250",
        "0,lux,12.5\r20000,lux,1250\r",
        "Time (ms);Event;Value\r~0;LUX;12,5\r~;;\r~\r~20.000;Lux;1.250\r~",
        "sep=;~Light over time~Exported;2024-03-01~~time_ms;event;value~0;lux;12,5~20 000;lux;1 250",
        "\"time_ms\",\"event\",\"value\"~\"0\",\"lux\",\"12.5\"~\"20,000\",\"lux\",\"1,250\"",
        "value\tnote\tevent\ttime_ms~12.5\t\"two~lines, \"\"quoted\"\"\"\tlux\t0~1.25E+03\t\tlux\t2e4",
        "# recorded by hand~time_ms, event, value,~ms,,lux~0.0, lux , 12.5 lx,~# 5,lux,1~20000 ms,lux,1250,",
        "```csv~time_ms,event,value~0,lux,12.5~time_ms,event,value~２００００,ｌｕｘ,1250~```",
        "time_s,lux~0,12.5~20,1250",
        "time_s,lux~0,1.250E+01~2.000E+01,1.250E+03",
        "time_ms;lux~0,000E+00;1,250E+01~2,000E+04;1,250E+03",
        "0;lux;12.5~20.000;lux;1250",
        "time,lux~s,lx~0,12.5~20,1250",
        "Time (s),Temperature,Illuminance (lx)~0,21,12.5~20,21,1250",
        "Zeit;Helligkeit~01.03.2024 23:59:50;12,5~02.03.2024 00:00:10;1250",
        "Lux in the hall,first try~time_s,lux~0,12.5~20,1250",
        "Date,Time,Light (klx)~1/3/2024,11:59:50 PM,0.0125~2/3/2024,12:00:10 AM,1.25",
        "1/3/24 23:59:50,12.5~1/4/24 0:00:10,1250",
        "2024-10-27T02:59:50+02:00 12.5~2024-10-27T02:00:10+01:00 1250",
        "[2024-03-01 08:00:00,250] 12.5 lx~[2024-03-01 08:00:20,250] 1250 lx",
        "Fri Mar  1 08:00:00 UTC 2024 12.5~Fri Mar  1 08:00:20 UTC 2024 1250",
        "1 Mar 2024 08:00:00|12.5~1 Mar 2024 08:00:20|1250",
        "23:59:50\t12.5~00:00:10\t1250",
        "# time lux~1709280000.5 12.5~1709280020.5 1250",
        "entity_id,state,last_changed~sensor.hall,12.5,2025-06-01T07:00:00.000Z"
            + "~sensor.hall,1250,2025-06-01T07:00:20.000Z",
        "wann;wo;wieviel~01.03.2024 08:00:00;Flur;12,5~01.03.2024 08:00:20;Flur;1250",
        "room,klx,seen~hall,0.0125,08:00:00~hall,1.25,08:00:20",
        "a,b,c,d~hall,2024-03-01,23:59:50,12.5 lx~hall,2024-03-02,00:00:10,1250 lx",
        "x,y~12.5,1709280000~1250,1709280020",
        "timestamp,value~1709280000000,12.5~1709280020000,1250"
      })
  void everySpellingGivesTheSameRowsWithNothingToRemark(String text) {
    assertThat(read(text)).isEqualTo(TWO_READINGS);
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "ISO-8859-1"})
  void theEncodingIsFound(String name) {
    String text = "Büro\ntime_ms\tlux\r\n0\t12.5\r\n20000\t1250\r\n";
    Charset charset = Charset.forName(name);
    assertThat(read(text.getBytes(charset), Hints.NONE)).isEqualTo(TWO_READINGS);
    assertThat(read(((char) 0xfeff + text).getBytes(charset), Hints.NONE)).isEqualTo(TWO_READINGS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,12.5~20,1250 | read as seconds",
        "time,lux~0,12.5~20000,1250 | read as milliseconds",
        "45352.25,12.5~45352.25023148148,1250 | read as days",
        "time_s,lux~0,12.5~5,~10,NaN~20,1250 | passed over 2 rows with no reading, from line 3",
        "entity_id,state,last_changed~sensor.a,12.5,2025-06-01T07:00:00Z~sensor.a,unavailable,"
            + "2025-06-01T07:00:05Z~sensor.a,unknown,2025-06-01T07:00:06Z~sensor.a,1250,"
            + "2025-06-01T07:00:20Z | passed over 2 rows with no reading, from line 3"
      })
  void whatIsAssumedIsSaid(String text, String note) {
    assertThat(read(text)).isEqualTo(TWO_READINGS);
    assertThat(notes).singleElement().asString().contains(note);
  }

  @Test
  void aHomeAssistantHistoryMayBeginWithoutAReading() {
    String rows = "sensor.a,unknown,2025-06-01T07:00:00Z~sensor.a,85,2025-06-01T07:00:05Z";
    assertThat(read("entity_id,state,last_changed~" + rows)).isEqualTo("5000 lux 85");
  }

  @Test
  void aHomeAssistantHistoryOfTwoSensorsIsRefused() {
    String rows = "sensor.a,5,2025-06-01T07:00:00Z~sensor.b,21,2025-06-01T07:00:05Z";
    assertThatThrownBy(() -> read("entity_id,state,last_changed~" + rows))
        .hasMessageContainingAll("t:3", "sensor.a", "sensor.b", "one sensor");
  }

  @Test
  void laterNumbersSettleAnAmbiguousOne() {
    assertThat(read("time_s;lux~0;1.250~1;2,5")).isEqualTo("0 lux 1250, 1000 lux 2.5");
    assertThat(read("time_s;lux~0;1.250~1;2.5")).isEqualTo("0 lux 1.25, 1000 lux 2.5");
  }

  @Test
  void millisecondsThatShowDecimalsKeepThem() {
    assertThat(read("time_ms;lux~0.000;1~250.125;2")).isEqualTo("0 lux 1, 250 lux 2");
  }

  @Test
  void anEventBeforeTheFirstReadingIsNotTakenForATitle() {
    assertThat(read("2024 report~0,focus,org.Mpv~5,lux,1")).isEqualTo("0 focus org.Mpv, 5 lux 1");
  }

  @Test
  void aHeaderThatComesTooLateIsRefusedWithTheLimit() {
    assertThatThrownBy(() -> read("# remark~".repeat(300) + "time_ms,lux~0,1"))
        .hasMessageStartingWith("t:1: found no header and no data within the limit of 200 lines");
  }

  @Test
  void aTimeColumnAfterTheLightIsKnownByItsUnitInAnyLanguage() {
    assertThat(read("Lux;Zeit (s)\n15;0\n300;30".getBytes(UTF_8), Hints.NONE))
        .isEqualTo("0 lux 15, 30000 lux 300");
  }

  @Test
  void theOnlyColumnBesideTheLightIsTheTimeWhicheverComesFirst() {
    assertThat(read("Lux;Zeit\n15;0\n300;30".getBytes(UTF_8), Hints.NONE))
        .isEqualTo(read("Zeit;Lux\n0;15\n30;300".getBytes(UTF_8), Hints.NONE))
        .contains("lux 15", "lux 300");
  }

  @Test
  void hintsSettleWhatTheFileCannot() {
    Hints hints = new Hints(Hints.TimeUnit.S, Hints.DecimalMark.COMMA, Hints.DateOrder.MDY);
    assertThat(read("0\t1,250\n300\t2".getBytes(UTF_8), hints))
        .isEqualTo("0 lux 1.25, 300000 lux 2");
    assertThat(read("1/2/2024 0:00,1\n1/4/2024 0:00,2".getBytes(UTF_8), hints))
        .isEqualTo("0 lux 1, 172800000 lux 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ~                                     | t: the file is empty
          hello~world                           | t:1: found no header and no data
          time_ms,event,value~0,lux,12,5        | t:2: the row has 4 cells, not 3
          time_ms,event,value~0,lux,            | t:2: lux needs a number, but has no value
          time_ms,event,value~0,lux,1e999       | t:2: lux needs a number, not "1e999"
          time_ms,event,value~#REF!,lux,1       | t:2: "#REF!" is not a time
          time_ms,event,value~,lux,1~5,lux,1    | t:2: the row has no time
          time_ms,event,value~0,,1              | t:2: the row has no event
          time_ms,event,value~-5,lux,1          | t:2: the time "-5" is negative
          time_ms,event,value~1e15,lux,1        | t:2: the time "1e15" is past the limit
          time_ms,event,value~9,lux,1~8,lux,1   | t:3: the time "8" is before "9"
          time_ms,event,value~0,lux,"1~2,lux,3  | t:2: a quote is opened and never closed
          time_s,lux~soon,1~5,1                 | t:2: "soon" is not a time
          time_s,lux~0,1~Total,1                | t:3: "Total" is not a time
          time_s,lux~0,"1,250"                  | t:2: "1,250" could have decimals or thousands
          time_s,lux~0,1.250~1,"2,5"            | t:3: "1.250" on line 2, with "2,5" here, could
          time,lux in,lux out~0,1,2             | t:1: both "lux in" and "lux out" could be the light
          0,12,5~1,13,5                         | t:1: there are several numbers after the time
          0,1~300,2~600,3                       | t:1: the times have no unit
          1/2/2024 0:00,1~1/4/2024 0:00,2       | t:2: the date "1/4/2024" could have the day or the month
          2024-02-28 0:00,1~2024-02-30 0:00,2   | t:2: cannot read the date
          """)
  void whatIsWrongOrAmbiguousIsNamed(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void anyDamageGivesRowsInOrderOrAClearRefusal() {
    List<String> samples =
        List.of(
            "time_ms,event,value\n0,lux,12.5\n5,screen,off\n9,query,\n",
            "Title\n\"Time (s)\";Lux\n0;1,5\n1.000;1.250\n",
            "2024-03-01T08:00:00.5+01:00 12\n2024-03-02T08:00:10Z 1e3 lx\n",
            "Date\tTime\tLight\n1/3/24\t11:59 PM\t5\n2/3/24\t0:01 AM\tNaN\n",
            "Fri Mar  1 08:00:00 UTC 2024 12.5\n",
            "45352.25,1\n45352.2501,2\n1709280000,3\n");
    Mutations.fuzz(
        3,
        samples,
        "t(:\\d+)?",
        bytes -> {
          TraceReader reader = new TraceReader("t", new ByteArrayInputStream(bytes));
          long lastMs = 0;
          for (Row row = reader.next(); row != null; row = reader.next()) {
            assertThat(row.timeMs()).isGreaterThanOrEqualTo(lastMs);
            assertThat(reader.wallAtZeroMs().orElse(0)).isLessThan(1L << 50);
            lastMs = row.timeMs();
          }
        });
  }

  @Test
  void anEndlessLineIsRefusedAtTheLimit() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'x';
          }
        };
    assertThatThrownBy(() -> new TraceReader("t", endless)).hasMessageContaining("limit of 262144");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time_ms,event,value\n0,query,\n",
        "0,query\n",
        "time_ms;event;value\r0;lux;1,250\r5;query;\r"
      })
  void aQueryIsReturnedWithoutReadingPastIt(String text) {
    InputStream waiting =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("read past the query");
          }
        };
    var in = new SequenceInputStream(new ByteArrayInputStream(text.getBytes(UTF_8)), waiting);
    TraceReader reader = new TraceReader("t", in);
    Row row = reader.next();
    assertThat(row.event().equals("query") ? row : reader.next())
        .extracting(Row::event)
        .isEqualTo("query");
  }
}
