package io.gatepoint.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows beyond a table's first are read without becoming objects, and on a second thread. */
class LargeFilesTest {
  private static final int ROWS = 40_000;
  private static final List<String> PIECES =
      List.of(
          "a", "1.5", "é", " ", ",", ",", "\n", "\n", "\r\n", "\r\n", ",\"x,\ny\",", "5\" pipe");

  @TempDir Path folder;

  @Property(seed = "7", tries = 60)
  void linesThatAreCutGiveTheRecordsThatFastCsvGives(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    // A start without quotes turns the cutting on, and a long one puts a buffer's end among the
    // rest.
    StringBuilder text = new StringBuilder("id,x\n".repeat(13_000));
    for (int i = 0; i < 600; i++) {
      text.append(random.nextInt(900) == 0 ? "\r" : PIECES.get(random.nextInt(PIECES.size())));
    }
    List<String> expected =
        CsvReader.builder()
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(text + "\n" + CsvParser.END)
            .stream()
            .map(it -> it.getStartingLineNumber() + ":" + it.getFields())
            .toList();
    Source source = Source.of("text", new ByteArrayInputStream(text.toString().getBytes(UTF_8)));
    RecordQueue queue =
        new RecordQueue(new CsvParser(new TextStream(source, source.open()), ','), false);
    List<String> found = new ArrayList<>();
    for (TextCells record = queue.next(); record != null; record = queue.next()) {
      found.add(record.line + ":" + record.strings());
    }
    assertThat(found).isEqualTo(expected);
  }

  /** Writes a file in which row i + 2 is point i, but for one row that is replaced. */
  private Path file(int index, String row) throws IOException {
    return Files.write(
        folder.resolve("large.csv"),
        IntStream.range(-1, ROWS)
            .mapToObj(
                i ->
                    i < 0
                        ? "id,x,y,weight"
                        : i == index ? row : "P" + i + "," + i + ".5,-" + i + ",2")
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ñu,7.25,-3,1000",
        "\"Ñu\",\"7.25\",-3,1e3",
        " Ñu , 7.25 ,−3,\"1,000\"",
        "Ñu,725e-2,-3.0,1000,,"
      })
  void aLateRowIsReadAsAnEarlyOneIs(String row) throws IOException {
    Demand demand = DemandReader.create().read(file(ROWS - 9, row)).demand();
    assertThat(demand.size()).isEqualTo(ROWS);
    assertThat(demand.totalWeight()).isEqualTo(2 * (ROWS - 1) + 1000);
    assertThat(demand.point(ROWS - 9)).isEqualTo(new Point(7.25, -3));
    assertThat(demand.id(ROWS - 9)).isEqualTo("Ñu");
    assertThat(demand.point(ROWS - 1)).isEqualTo(new Point(ROWS - 0.5, 1 - ROWS));
    assertThat(demand.id(ROWS - 1)).isEqualTo("P" + (ROWS - 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      A,1,2,-1      | is negative
      A,1,2         | the cell is empty
      A,1,2,3,4     | has 5 cells
      A,1,1e999,3   | not a finite number
      A,1,2,3e      | is not a number
      "A,1,2,3      | never closed
      Total,,,79998 | row of totals
      """)
  void aLateBadRowIsRefusedAtItsPlace(String row, String fault) throws IOException {
    Path file = file(ROWS - 9, row);
    assertThatThrownBy(() -> DemandReader.create().read(file))
        .hasMessageContaining("row " + (ROWS - 7))
        .hasMessageContaining(fault);
  }

  @Test
  void aLastRowOfTotalsIsSeenAndIdsFollowTheRowsThatAreKept() throws IOException {
    DemandFile read =
        DemandReader.create()
            .skipBadRows()
            .read(file(ROWS - 1, "Total,0,0," + 2 * (ROWS - 1) + "\n\n"));
    assertThat(read.warnings()).last().asString().contains("totals");
    assertThat(DemandReader.create().skipBadRows().read(file(5000, "A,1,2,-1")).demand().id(5000))
        .isEqualTo("P5001");
  }
}
