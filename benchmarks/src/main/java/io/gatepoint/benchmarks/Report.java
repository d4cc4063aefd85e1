package io.gatepoint.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the benchmarks that are named, or all of them, and prints the performance page's tables. */
public final class Report {
  private static final List<String> PAIRS =
      List.of("l2/l1", "l1.5/l1", "linf/l1", "linf/l1.5", "l3/l1.2");
  private static final List<String> SHAPES = List.of("clustered", "heavy-tailed", "grid", "turned");
  private static final List<String> METHODS =
      List.of("auto", "gate", "gdaq", "garsq", "mfp", "gmfp", "mwp", "bsss");
  private static final int MILLION = 1_000_000;

  private Report() {}

  /** Takes any of: peer, passes, shapes, choice, methods, territories, stopping. */
  public static void main(String[] args) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("peer", Report::peer);
    parts.put("passes", Report::passes);
    parts.put("shapes", Report::shapes);
    parts.put("choice", Report::choice);
    parts.put("methods", Report::methods);
    parts.put("territories", Report::territories);
    parts.put("stopping", Stopping::report);
    if (!parts.keySet().containsAll(List.of(args))) {
      System.err.println("Name any of " + parts.keySet() + ", or none to run them all.");
      System.exit(2);
    }
    parts.forEach(
        (name, part) -> {
          if (args.length == 0 || List.of(args).contains(name)) {
            part.run();
          }
        });
  }

  private static void peer() {
    Table table =
        new Table(
            "Against the peer",
            List.of("Norms", "Points", "Gatepoint, ms", "Peer, ms", "Times as fast"));
    for (int size : new int[] {1000, 100_000}) {
      for (String pair : PAIRS) {
        Jmh jmh = Jmh.of(pair, size);
        double product = jmh.millis("product");
        double peer = size == 1000 ? jmh.millis("peer", 2, 3) : jmh.millis("peer", 1, 1);
        table.row(pair, size, product, peer, peer / product);
      }
    }
  }

  private static void passes() {
    Table table =
        new Table(
            "Against a plain pass",
            List.of(
                "Norms",
                "Plain pass, ms",
                "1,000,000, ms",
                "Passes",
                "Passes with vectors",
                "10,000,000, ms",
                "Times 1,000,000"));
    for (String pair : PAIRS) {
      Jmh jmh = Jmh.of(pair, MILLION);
      double pass = jmh.millis("plainPass");
      double product = jmh.millis("product");
      double vectors = jmh.withVectors().millis("product");
      double tenfold = Jmh.of(pair, 10 * MILLION).millis("product");
      table.row(pair, pass, product, product / pass, vectors / pass, tenfold, tenfold / product);
    }
  }

  private static void shapes() {
    Table table =
        new Table(
            "Time over the uniform case's",
            Stream.concat(Stream.of("Norms"), SHAPES.stream()).toList());
    for (String pair : PAIRS) {
      Jmh jmh = Jmh.of(pair, MILLION);
      double uniform = jmh.millis("product");
      Stream<Double> ratios =
          SHAPES.stream().map(shape -> jmh.with("shape", shape).millis("product") / uniform);
      table.row(Stream.concat(Stream.of(pair), ratios).toArray());
    }
  }

  private static void choice() {
    Table table =
        new Table(
            "Time of each rival over auto's",
            List.of("Norms", "Points", "auto, ms", "newton", "cutting-planes"));
    for (String pair : PAIRS) {
      for (int size : new int[] {20, 1000, 100_000}) {
        Jmh jmh = Jmh.of(pair, size);
        double auto = jmh.millis("product");
        double newton = jmh.with("policy", "prefer.regions=newton").millis("product");
        double cuts = jmh.with("policy", "prefer.regions=cutting-planes").millis("product");
        table.row(pair, size, auto, newton / auto, cuts / auto);
      }
    }
  }

  private static void methods() {
    Table table =
        new Table(
            "The thesis's methods on 1,000 points, l2/l1", List.of("Strategy", "ms", "Times auto"));
    double auto = Double.NaN;
    for (String method : METHODS) {
      double millis = Jmh.of("l2/l1", 1000).with("policy", "strategy=" + method).millis("unproven");
      auto = method.equals("auto") ? millis : auto;
      table.row(method, millis, millis / auto);
    }
  }

  private static void territories() {
    Table table =
        new Table(
            "Time over direct routing's, on 100,000 points",
            List.of("Norms", "Shortest", "Barrier"));
    for (String pair : PAIRS) {
      Jmh jmh = Jmh.of(pair, 100_000);
      double direct = jmh.millis("product");
      double shortest = jmh.with("routing", "shortest").millis("product");
      table.row(pair, shortest / direct, jmh.with("routing", "barrier").millis("product") / direct);
    }
  }
}
