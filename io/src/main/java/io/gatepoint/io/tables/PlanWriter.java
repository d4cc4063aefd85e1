package io.gatepoint.io.tables;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Demand;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.geo.Crs;
import io.gatepoint.io.map.internal.OneSitePlan;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes who is served from where, for a spreadsheet. Numbers are numbers, and ids and names are
 * text and never a formula. A writer is immutable.
 *
 * <pre>{@code
 * try (OutputStream out = Files.newOutputStream(Path.of("plan.xlsx"))) {
 *   PlanWriter.of(plan).writeXlsx(out);
 * }
 * }</pre>
 */
public final class PlanWriter {
  /** The most rows under a heading that Excel and LibreOffice hold in a sheet. */
  private static final int ROWS_PER_SHEET = 1_048_575;

  private final MultiSiteSolution plan;
  private final Optional<Crs> crs;
  private final OptionalDouble today;
  private final Map<String, String> notes;
  private final List<String> warnings;

  private PlanWriter(
      MultiSiteSolution plan,
      Optional<Crs> crs,
      OptionalDouble today,
      Map<String, String> notes,
      List<String> warnings) {
    this.plan = plan;
    this.crs = crs;
    this.today = today;
    this.notes = notes;
    this.warnings = warnings;
  }

  /** Returns the writer of a plan. */
  public static PlanWriter of(MultiSiteSolution plan) {
    return new PlanWriter(
        Objects.requireNonNull(plan, "plan"),
        Optional.empty(),
        plan.existingCost(),
        Map.of(),
        List.of());
  }

  /** Returns the writer of one site, found or given, whose id is then 1. */
  public static PlanWriter of(CostedSite site) {
    return of(new OneSitePlan(site));
  }

  /** Returns this writer with the system of its plane coordinates, so that degrees are added. */
  public PlanWriter withCrs(Crs system) {
    return new PlanWriter(plan, Optional.of(system), today, notes, warnings);
  }

  /** Returns this writer with today's site, so that the workbook has the saving over it. */
  public PlanWriter withCurrent(CostedSite site) {
    return new PlanWriter(plan, crs, OptionalDouble.of(site.cost()), notes, warnings);
  }

  /** Returns this writer with one more line in the workbook's account of what was asked. */
  public PlanWriter withNote(String label, String text) {
    Map<String, String> more = new LinkedHashMap<>(notes);
    more.put(Objects.requireNonNull(label, "label"), Objects.requireNonNull(text, "text"));
    return new PlanWriter(plan, crs, today, more, warnings);
  }

  /**
   * Returns this writer with warnings for the workbook beside the answer's own, such as a reader's.
   */
  public PlanWriter withWarnings(List<String> others) {
    return new PlanWriter(plan, crs, today, notes, List.copyOf(others));
  }

  /**
   * Writes a row for each customer and site that serves it, as UTF-8 with a byte-order mark, and
   * leaves the stream open.
   *
   * @return what the user should know, such as that ids had to be marked as text
   */
  public List<String> writeCsv(OutputStream out) throws IOException {
    Sheet customers = new PlanSheets(plan, crs).customers();
    List<String> remarks = new ArrayList<>(CsvOutput.write(customers, out));
    if (customers.rows() > ROWS_PER_SHEET) {
      remarks.add(
          "The CSV file has %s, and a spreadsheet shows only %,d; an .xlsx file would have them all, on several sheets."
              .formatted(Text.count(customers.rows(), "row"), ROWS_PER_SHEET));
    }
    return remarks;
  }

  /**
   * Writes a workbook with those rows, the sites, any alternatives and a summary, and leaves the
   * stream open.
   *
   * @return what the user should know, such as that the rows took several sheets
   */
  public List<String> writeXlsx(OutputStream out) throws IOException {
    return writeXlsx(out, ROWS_PER_SHEET);
  }

  List<String> writeXlsx(OutputStream out, int rowsPerSheet) throws IOException {
    PlanSheets sheets = new PlanSheets(plan, crs);
    List<Sheet> all = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    for (Sheet sheet : sheets.tables()) {
      List<Sheet> parts = sheet.parts(rowsPerSheet);
      all.addAll(parts);
      if (parts.size() > 1) {
        remarks.add(
            "A sheet holds only %s, so the %s of '%s' go on as far as the sheet '%s'."
                .formatted(
                    Text.count(rowsPerSheet, "row"),
                    Text.count(sheet.rows(), "row"),
                    sheet.name(),
                    parts.get(parts.size() - 1).name()));
      }
    }
    Demand demand = plan.problem().base().demand();
    if (Stream.concat(
            IntStream.range(0, demand.size()).mapToObj(demand::id),
            plan.sites().stream().map(PlannedSite::id))
        .anyMatch(id -> id.length() > XlsxOutput.LONGEST_TEXT)) {
      remarks.add(
          "A cell holds only %s, so longer ids were cut short."
              .formatted(Text.count(XlsxOutput.LONGEST_TEXT, "character")));
    }
    all.add(
        sheets.summary(
            today,
            notes,
            Stream.of(plan.warnings(), warnings, remarks)
                .flatMap(List::stream)
                .distinct()
                .toList()));
    XlsxOutput.write(all, out);
    return remarks;
  }
}
