package io.gatepoint.core;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Routing;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A problem from the project's reference files, with its known cost. */
record Reference(String name, Problem problem, double cost) {
  private static final Path FILES = Path.of("..", "reference");
  private static final Gatepoint NORMS = Gatepoint.create();
  private static final Map<String, Demand> SETS = new HashMap<>();

  /** The instances of the thesis's tables. */
  static Stream<Reference> thesisTables() {
    return rows(FILES.resolve("thesis-tables.csv"))
        .map(
            row -> {
              Line line = Line.through(0, 0, 1, Double.parseDouble(row[2]));
              Territory territory = Territory.split(line, NORMS.norm(row[3]), NORMS.norm(row[4]));
              return new Reference(
                  String.join(" ", List.of(row).subList(0, 5)),
                  Problem.of(thesisSet(row[1]), territory),
                  Double.parseDouble(row[5]));
            });
  }

  /** One of the thesis's demand sets. */
  static synchronized Demand thesisSet(String name) {
    return SETS.computeIfAbsent(
        name,
        unused ->
            demand(
                rows(FILES.resolve("thesis").resolve(name + ".csv"))
                    .map(row -> Arrays.stream(row).mapToDouble(Double::parseDouble).toArray())
                    .toArray(double[][]::new)));
  }

  /** The generated cases whose names start with a prefix. They all have a line. */
  static Stream<Reference> cases(String prefix) {
    ObjectMapper json = new ObjectMapper();
    List<Reference> cases = new ArrayList<>();
    for (JsonNode node : read(json, "cases.json")) {
      if (node.get("name").asText().startsWith(prefix)) {
        Demand demand = demand(json.convertValue(node.get("points"), double[][].class));
        Problem problem = Problem.of(demand, territory(json, node.get("options")));
        cases.add(new Reference(node.get("name").asText(), problem, node.get("cost").asDouble()));
      }
    }
    return cases.stream();
  }

  static Territory territory(ObjectMapper json, JsonNode options) {
    double[] ends = json.convertValue(options.get("line"), double[].class);
    SplitTerritory split =
        Territory.split(
            Line.through(ends[0], ends[1], ends[2], ends[3]),
            NORMS.norm(options.get("left").asText()),
            NORMS.norm(options.get("right").asText()));
    if (options.has("crossings")) {
      double[][] crossings = json.convertValue(options.get("crossings"), double[][].class);
      return split.withCrossings(Arrays.stream(crossings).map(c -> new Point(c[0], c[1])).toList());
    }
    return options.has("routing") ? split.withRouting(Routing.SHORTEST) : split;
  }

  /** Demand from rows of x, y and perhaps a weight. */
  static Demand demand(double[]... rows) {
    return Demand.of(
        Arrays.stream(rows).mapToDouble(row -> row[0]).toArray(),
        Arrays.stream(rows).mapToDouble(row -> row[1]).toArray(),
        Arrays.stream(rows).mapToDouble(row -> row.length > 2 ? row[2] : 1).toArray());
  }

  static JsonNode read(ObjectMapper json, String file) {
    try {
      return json.readTree(FILES.resolve(file).toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<String[]> rows(Path file) {
    try {
      return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
