package io.gatepoint.benchmarks.tables;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A cost that a method published in the tables of Franco Martín (2012).
 *
 * @param method the strategy's name
 * @param norms the kind of norms, which the rows that compare the same methods share
 * @param instance the table, set, slope and norms
 * @param problem the instance as a problem
 * @param cost the published cost
 * @param optimum the proven least cost
 */
record Published(
    String method, String norms, String instance, Problem problem, double cost, double optimum) {
  private static final int FIRST_METHOD_COLUMN = 8;

  /** Reads every published cost in a directory of reference files. */
  static List<Published> readAll(Path directory, Gatepoint gatepoint) throws IOException {
    List<String[]> rows = cells(directory.resolve("thesis-tables.csv"));
    String[] header = rows.get(0);
    List<Published> all = new ArrayList<>();
    for (String[] row : rows.subList(1, rows.size())) {
      Line line = Line.through(0, 0, 1, Double.parseDouble(row[2]));
      Problem problem =
          Problem.of(
              demand(directory.resolve("thesis").resolve(row[1] + ".csv")),
              Territory.split(line, gatepoint.norm(row[3]), gatepoint.norm(row[4])));
      String instance = String.join(" ", List.of(row).subList(0, 5));
      double optimum = Double.parseDouble(row[5]);
      for (int column = FIRST_METHOD_COLUMN; column < header.length; column++) {
        if (!row[column].isEmpty()) {
          double cost = Double.parseDouble(row[column]);
          all.add(new Published(header[column], kind(row), instance, problem, cost, optimum));
        }
      }
    }
    return all;
  }

  private static String kind(String[] row) {
    List<String> norms = List.of(row[3], row[4]);
    if (norms.contains("linf")) {
      return "ℓp, ℓ∞";
    }
    if (norms.contains("l1")) {
      return "ℓ1, ℓq";
    }
    // The first method is Gate, for which some rows have no cost.
    return row[FIRST_METHOD_COLUMN].isEmpty() ? "ℓp, ℓq without Gate" : "ℓp, ℓq";
  }

  private static Demand demand(Path file) throws IOException {
    List<String[]> rows = cells(file);
    return Demand.of(column(rows, 0), column(rows, 1), column(rows, 2));
  }

  private static double[] column(List<String[]> rows, int index) {
    return rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row[index])).toArray();
  }

  private static List<String[]> cells(Path file) throws IOException {
    return Files.readAllLines(file).stream().map(line -> line.split(",", -1)).toList();
  }
}
