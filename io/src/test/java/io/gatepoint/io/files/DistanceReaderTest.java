package io.gatepoint.io.files;

import static io.gatepoint.io.files.Samples.source;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.InvalidInputException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistanceReaderTest {
  private static final Demand DEMAND = demand("a", "007", "c");
  private static final List<Facility> SITES = sites("S", "T");

  private static Demand demand(String... ids) {
    return Demand.withoutPlaces(List.of(ids), Arrays.stream(ids).mapToDouble(id -> 1).toArray());
  }

  private static List<Facility> sites(String... ids) {
    return Arrays.stream(ids).map(Facility::named).toList();
  }

  private static DistanceFile read(String lines, Demand demand, List<Facility> candidates) {
    return DistanceReader.create()
        .read(source(lines.replace('/', '\n')), demand, List.of(), candidates);
  }

  private static double[] from(DistanceFile file, String site, Demand demand) {
    return file.table().from(Facility.named(site), demand);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,S,T/a,1.5,4/007,2,/c,3,6",
        ",S,T/c,3,6/a,1.5,4/007,2,inf",
        "S,T,id/1.5,4,a/2,,007/3,6,c",
        "S T/a 1.5 4/007 2 NA/c 3 6",
        "Road km, 2026//customer;S;T;/a;1,5;4;/007;2;;/c;3;6;",
        ",id,town,S,T/0,a,Ely,1.5,4/1,007,Rye,2,/2,c,Ayr,3,6",
        "depot,c,a,007/S,3,1.5,2/T,6,4,-",
        "from,to,km/S,a,1.5/S,007,2/S,c,3/T,a,4/T,c,6",
        "origin,destination,km/a,S,1.5/007,S,2/c,S,3/a,T,4/c,T,6/007,T,",
        "distance,name,Destination,demand/1.5,S,a,9/2,S,007,9/3,S,c,9/4,T,a,9/6,T,c,9",
        ",p,q,r/0,S,a,1.5/1,S,007,2/2,S,c,3/3,T,a,4/4,T,c,6",
        "S,a,1.5/S,007,2/S,c,3/T,a,4/T,c,6"
      })
  void everyLayoutGivesTheSameTableWithOrWithoutCandidates(String lines) {
    for (List<Facility> candidates : List.of(SITES, List.<Facility>of())) {
      DistanceFile file = read(lines, DEMAND, candidates);
      assertThat(file.candidates()).map(Facility::id).containsExactly("S", "T");
      assertThat(from(file, "S", DEMAND)).containsExactly(1.5, 2, 3);
      assertThat(from(file, "T", DEMAND)).containsExactly(4, POSITIVE_INFINITY, 6);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id,S,T,U/a,1,2,3/007,1,2,3/c,1,2,3 | column 4 of the header: 'U' is the id of no site
          id,S,T/z,1,2/a,1,2/007,1,2/c,1,2 | row 2, column 'id': 'z' is the id of no demand point
          id,S,T/a,1,2/7,1,2/c,1,2     | though '007' is. A spreadsheet may have dropped
          id,S/a,1/007,1/c,1           | no distances for 1 site: 'T'
          id,S,T/a,1,2/c,1,2           | no distances for 1 demand point: '007'
          id,S,T,S/a,1,2,3             | 'S' has a second column
          id,S,T/a,1,2/a,1,2           | row 3, column 'id': 'a' has a second row
          f,t,km/S,a,1/T,c,1/S,a,      | row 4: the pair of site 'S' and demand point 'a'
          id,S,T/a,1,-2                | row 2, column 'T': '-2' is a negative distance
          id,S,T/a,1,far               | 'far' is not a number
          id,S,T/a,1,2/c,1,5,2         | row 3: it has 4 cells
          f,t,p,q/S,a,1,2/T,c,1,2      | --distance-column
          id;S;T/a;1.250;2/007;1;2/c;1;2 | row 2, column 'S': '1.250' could be a fraction
          f,t,km/X,Y,1                 | no rows or columns with the ids
          """)
  void whatCannotBeMeantIsRefusedWithItsPlace(String lines, String message) {
    assertThatThrownBy(() -> read(lines, DEMAND, SITES))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theNamedColumnIsRead() {
    Source source = source("f,t,km,min\nS,a,1,7\nS,007,2,8\nS,c,3,9\n");
    DistanceFile file =
        DistanceReader.create().column("min").read(source, DEMAND, sites("S"), List.of());
    assertThat(from(file, "S", DEMAND)).containsExactly(7, 8, 9);
    assertThat(file.layout()).isEqualTo("long: site 'f', demand 't', distance 'min'");
    assertThat(file.candidates()).isEmpty();
  }

  @Test
  void oneNumberSettlesTheThousandsOfTheWholeTable() {
    DistanceFile file = read("id;S;T/a;1.250;2/007;1;2/c;1;2,5", DEMAND, SITES);
    assertThat(from(file, "S", DEMAND)).containsExactly(1250, 1, 1);
  }

  @Test
  void headersDecideBetweenTwoColumnsThatCouldBeEitherOrElseTheAssumptionIsStated() {
    Demand both = demand("1", "2");
    String rows = "/1,1,0/1,2,1/2,1,2/2,2,0";
    assertThat(from(read("to,from,km" + rows, both, List.of()), "1", both)).containsExactly(0, 2);
    DistanceFile assumed = read("i,j,km" + rows, both, List.of());
    assertThat(from(assumed, "1", both)).containsExactly(0, 1);
    assertThat(assumed.warnings())
        .singleElement()
        .asString()
        .contains("'i' was taken as the sites");
  }

  @Test
  void aTableOfAllPairsServesForSomeOfThem() {
    Demand two = demand("a", "b");
    DistanceFile file = read(",S,a,b/S,0,1,2/a,3,0,4/b,5,6,0", two, sites("S"));
    assertThat(from(file, "S", two)).containsExactly(3, 5);
    assertThat(file.warnings()).singleElement().asString().contains("same ids both ways");
    file = read("from,to,km/S,a,1/S,b,2/a,S,3/a,b,4/b,S,5/b,a,6", two, sites("S"));
    assertThat(from(file, "S", two)).containsExactly(1, 2);
  }

  @Test
  void aTriangleAndAnEmptyDiagonalAreReported() {
    assertThat(read(",a,007,c/a,,,/007,1,,/c,2,3,", DEMAND, List.of()).warnings())
        .anyMatch(it -> it.contains("one direction only"))
        .anyMatch(it -> it.contains("to itself"));
  }

  @Test
  void aColumnWithNoWayAtAllIsStillASite() {
    DistanceFile file = read("id,S,T/a,1,/007,2,/c,3,", DEMAND, List.of());
    assertThat(file.candidates()).map(Facility::id).containsExactly("S", "T");
  }

  @Test
  void aNumberInAWorkbookIsTheIdThatItShows() throws IOException {
    Demand tracts = demand("7", "60750479.01");
    Source source = source(WorkbookTest.workbook("id;S/7;1/60750479.01;2"));
    DistanceFile file = DistanceReader.create().read(source, tracts, List.of(), List.of());
    assertThat(from(file, "S", tracts)).containsExactly(1, 2);
  }

  @Test
  void dittoMarksThatSwallowAPairAreReported() {
    String lines = "f,t,km,note/S,a,1,/S,007,2,/S,c,3,/T,a,4,\"/T,007,5,\"/T,c,6,";
    assertThat(read(lines, DEMAND, SITES).warnings()).singleElement().asString().contains("ditto");
  }

  @Test
  void repeatedDemandIdsAreRefused() {
    assertThatThrownBy(() -> read("id,S/a,1", demand("a", "a"), List.of()))
        .hasMessageContaining("1 and 2 both have the id 'a'");
  }

  @Test
  void aTableBeyondTheHeapIsRefusedBeforeItIsAllocated() {
    assertThatThrownBy(() -> new DistanceMatrix(source(""), 1_000_000).reserve(1_000_000))
        .hasMessageContainingAll("8,000,000 MB", "-Xmx");
  }

  /** Ids and distances are all small whole numbers, so only their arrangement tells them apart. */
  @ParameterizedTest
  @CsvSource({"3,3", "7,2", "2,7", "120,5", "5,120", "450,450", "450,400"})
  void numbersAsIdsAreReadInEveryLayout(int points, int count) {
    Demand demand = demand(numbers(points).toArray(String[]::new));
    List<Facility> known = sites(numbers(count).toArray(String[]::new));
    StringBuilder wide = new StringBuilder("id," + String.join(",", numbers(count)));
    StringBuilder turned = new StringBuilder("id," + String.join(",", numbers(points)));
    StringBuilder pairs = new StringBuilder("customer,depot,value");
    for (int i = 1; i <= points; i++) {
      wide.append('/').append(i);
      for (int j = 1; j <= count; j++) {
        wide.append(',').append((i + 2 * j) % 5);
        pairs.append("/" + i + "," + j + "," + (i + 2 * j) % 5);
      }
    }
    for (int j = 1; j <= count; j++) {
      turned.append('/').append(j);
      for (int i = 1; i <= points; i++) {
        turned.append(',').append((i + 2 * j) % 5);
      }
    }
    double[] second = IntStream.rangeClosed(1, points).mapToDouble(i -> (i + 4) % 5).toArray();
    for (StringBuilder text : List.of(wide, pairs, points == count ? wide : turned)) {
      for (List<Facility> candidates : List.of(known, List.<Facility>of())) {
        DistanceFile file = read(text.toString(), demand, candidates);
        assertThat(from(file, "2", demand)).as(file.layout()).containsExactly(second);
      }
    }
  }

  private static List<String> numbers(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }
}
