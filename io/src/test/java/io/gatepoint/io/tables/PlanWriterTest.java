package io.gatepoint.io.tables;

import static org.assertj.core.api.Assertions.assertThat;

import io.gatepoint.api.Demand;
import io.gatepoint.api.DistanceTable;
import io.gatepoint.api.Facility;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Problem;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.files.DemandReader;
import io.gatepoint.io.files.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanWriterTest {
  private static final Gatepoint GATEPOINT = Gatepoint.create();
  private static final List<String> IDS =
      List.of("007", "=1+1", "-5", "Köln;@SUM(A1)", " a \"b\", c_x0041_");

  /** Five points in a row, 10 apart, of which the last two are heavy. */
  private static final Problem PROBLEM =
      Problem.of(
          Demand.of(new double[] {0, 10, 20, 30, 40}, new double[5], new double[] {1, 1, 1, 9, 9.5})
              .withIds(IDS),
          Territory.uniform(Norm.lp(2)));

  @TempDir Path folder;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  private static MultiSiteSolution range() {
    return GATEPOINT.solve(MultiSiteProblem.of(PROBLEM, SiteCount.between(1, 2)));
  }

  private Map<String, String> parts() throws IOException {
    Map<String, String> parts = new HashMap<>();
    try (ZipFile zip =
        new ZipFile(Files.write(folder.resolve("plan.xlsx"), bytes.toByteArray()).toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        parts.put(
            entry.getName(),
            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return parts;
  }

  private Demand readBack(String sheet, String weight) {
    Source source =
        Source.of("plan.xlsx", new ByteArrayInputStream(bytes.toByteArray())).withSheet(sheet);
    return DemandReader.create().x("x").y("y").id("id").weight(weight).read(source).demand();
  }

  @Test
  void aCsvFileHasEachRouteAndNoFormula() throws IOException {
    List<String> remarks = PlanWriter.of(GATEPOINT.solve(PROBLEM)).writeCsv(bytes);

    assertThat(bytes.toString(StandardCharsets.UTF_8).lines())
        .containsExactly(
            "\uFEFFnumber,id,weight,site,distance,share,cost,x,y,site_x,site_y",
            "1,007,1,1,30,1,30,0,0,30,0",
            "2,'=1+1,1,1,20,1,20,10,0,30,0",
            "3,-5,1,1,10,1,10,20,0,30,0",
            "4,\"Köln;'@SUM(A1)\",9,1,0,1,0,30,0,30,0",
            "5,\" a \"\"b\"\", c_x0041_\",9.5,1,10,1,95,40,0,30,0");
    assertThat(remarks).singleElement().asString().contains("2 ids", "'=1+1'");
  }

  @Test
  void aWorkbookHasIdsAsTextAndFiguresAsNumbers() throws IOException {
    assertThat(
            PlanWriter.of(range())
                .withNote("Weight", "=pallets")
                .withWarnings(List.of("A doubt."))
                .writeXlsx(bytes))
        .isEmpty();

    Map<String, String> parts = parts();
    assertThat(parts.get("xl/workbook.xml"))
        .containsSubsequence("Customers", "Sites", "Alternatives", "Alternative sites", "Summary");
    assertThat(parts.values()).noneMatch(xml -> xml.contains("<f>"));
    assertThat(parts.get("xl/worksheets/sheet1.xml"))
        .containsPattern("<c r=.B2.[^>]* t=.s.>")
        .containsPattern("<c r=.C6.[^>]* t=.n.><v>9.5</v>");
    assertThat(parts.get("xl/sharedStrings.xml"))
        .contains(">007<", ">=1+1<", ">=pallets<", ">A doubt.<", "c_x005F_x0041_", "from 1 to 2");
    assertThat(readBack("Customers", "cost").totalWeight())
        .isEqualTo(60)
        .isEqualTo(readBack("Sites", "cost").totalWeight());
  }

  @Test
  void rowsBeyondASheetGoOnInAnotherAndThatIsSaid() throws IOException {
    List<String> remarks = PlanWriter.of(GATEPOINT.solve(PROBLEM)).writeXlsx(bytes, 3);

    assertThat(remarks).singleElement().asString().contains("only 3 rows", "'Customers 2'");
    assertThat(readBack("Customers", "weight").size()).isEqualTo(3);
    assertThat(readBack("Customers 2", "weight").totalWeight()).isEqualTo(18.5);
    assertThat(parts().get("xl/sharedStrings.xml")).contains("only 3 rows");
  }

  @Test
  void aSplitPointHasARowForEachSiteAndAnUnreachedOneStillHasItsRow() throws IOException {
    double none = Double.POSITIVE_INFINITY;
    DistanceTable table =
        DistanceTable.of(List.of("A", "B"), new double[][] {{1, none}, {2, none}}).withUnit("min");
    MultiSiteProblem problem =
        MultiSiteProblem.of(
                Demand.withoutPlaces(List.of("big", "cut off"), new double[] {4, 0}),
                table,
                SiteCount.exactly(2))
            .withCandidates(List.of(Facility.named("A"), Facility.named("B")))
            .withCapacity(3)
            .withSplitting();

    PlanWriter.of(GATEPOINT.solve(problem)).writeCsv(bytes);

    assertThat(bytes.toString(StandardCharsets.UTF_8).lines().skip(1))
        .containsExactly("1,big,4,A,1,min,0.75,3", "1,big,4,B,2,min,0.25,2", "2,cut off,0,,,,1,");
  }
}
