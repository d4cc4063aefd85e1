package io.gatepoint.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the benchmarks that are named, or all of them, and prints the performance page's tables. */
public final class Report {
  private static final List<String> PAIRS =
      List.of("l2/l1", "l1.5/l1", "linf/l1", "linf/l1.5", "l3/l1.2");
  private static final List<String> SHAPES = List.of("clustered", "heavy-tailed", "grid", "turned");
  private static final List<String> METHODS =
      List.of("auto", "gate", "gdaq", "garsq", "mfp", "gmfp", "mwp", "bsss");
  private static final int MILLION = 1_000_000;

  private final List<String> pairs;

  private Report(List<String> pairs) {
    this.pairs = pairs;
  }

  /** Takes the names of tables and pairs of norms, such as {@code peer l2/l1}; none means all. */
  public static void main(String[] args) {
    List<String> pairs = Arrays.stream(args).filter(PAIRS::contains).toList();
    List<String> names = Arrays.stream(args).filter(arg -> !pairs.contains(arg)).toList();
    Report report = new Report(pairs.isEmpty() ? PAIRS : pairs);
    Map<String, Runnable> tables = new LinkedHashMap<>();
    tables.put("peer", report::peer);
    tables.put("passes", report::passes);
    tables.put("geodesic", Report::geodesic);
    tables.put("shapes", report::shapes);
    tables.put("choice", report::choice);
    tables.put("methods", Report::methods);
    tables.put("territories", report::territories);
    tables.put("stopping", Stopping::report);
    tables.put("prepared", report::prepared);
    tables.put("cooper", () -> new SeveralSites().againstCooper());
    tables.put("sites-line", () -> new SeveralSites().withLine());
    tables.put("sites-small", () -> new SeveralSites().smallProofs());
    tables.put("candidates", () -> new SeveralSites().amongCandidates());
    Optional.ofNullable(System.getProperty("release"))
        .ifPresent(jar -> tables.put("release", () -> report.release(jar)));
    if (!tables.keySet().containsAll(names)) {
      System.err.println("Name any of " + tables.keySet() + " and " + PAIRS + ", or none for all.");
      System.exit(2);
    }
    tables.keySet().removeIf(name -> !names.isEmpty() && !names.contains(name));
    tables.values().forEach(Runnable::run);
  }

  private void peer() {
    MarkdownTable table =
        new MarkdownTable(
            "Against the peer",
            List.of("Norms", "Points", "Gatepoint, ms", "Peer, ms", "Times as fast"));
    for (int size : new int[] {1000, 100_000}) {
      for (String pair : pairs) {
        Jmh jmh = Jmh.of(pair, size);
        double product = jmh.millis("product");
        double peer = size == 1000 ? jmh.millis("peer", 2, 3) : jmh.millis("peer", 1, 1);
        table.row(pair, size, product, peer, peer / product);
      }
    }
  }

  private void passes() {
    MarkdownTable table =
        new MarkdownTable(
            "Against a plain ℓ2 pass",
            List.of(
                "Norms",
                "Plain pass, ms",
                "1,000,000, ms",
                "Passes",
                "Passes without a copy",
                "Passes with vectors",
                "10,000,000, ms",
                "Times 1,000,000"));
    for (String pair : pairs) {
      Jmh jmh = Jmh.of(pair, MILLION);
      double pass = jmh.millis("plainPass");
      double product = jmh.millis("product");
      double vectors = jmh.withVectors().millis("product");
      double tenfold = Jmh.of(pair, 10 * MILLION).millis("product");
      table.row(
          pair,
          pass,
          product,
          product / pass,
          jmh.millis("withoutCopy") / pass,
          vectors / pass,
          tenfold,
          tenfold / product);
    }
  }

  private static void geodesic() {
    MarkdownTable table =
        new MarkdownTable(
            "A geodesic median of 1,000,000 points",
            List.of(
                "Demand", "Gatepoint, ms", "One pass of GeographicLib, ms", "Share of that pass"));
    for (String shape : List.of("uniform", "clustered", "heavy-tailed")) {
      Jmh jmh = Jmh.of("l2/l2", MILLION).with("shape", shape);
      double median = jmh.millis("geodesicMedian");
      double pass = jmh.millis("inversePass", 1, 3);
      table.row(shape, median, pass, median / pass);
    }
  }

  private void shapes() {
    MarkdownTable table =
        new MarkdownTable(
            "Time over the uniform case's",
            Stream.concat(Stream.of("Norms"), SHAPES.stream()).toList());
    for (String pair : pairs) {
      Jmh jmh = Jmh.of(pair, MILLION);
      double uniform = jmh.millis("product");
      Stream<Double> ratios =
          SHAPES.stream().map(shape -> jmh.with("shape", shape).millis("product") / uniform);
      table.row(Stream.concat(Stream.of(pair), ratios).toArray());
    }
  }

  private void choice() {
    MarkdownTable table =
        new MarkdownTable(
            "Time of each rival over auto's",
            List.of("Norms", "Points", "auto, ms", "newton", "cutting-planes"));
    for (String pair : pairs) {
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
    MarkdownTable table =
        new MarkdownTable(
            "The thesis's methods on 1,000 points, l2/l1", List.of("Strategy", "ms", "Times auto"));
    double auto = Double.NaN;
    for (String method : METHODS) {
      double millis = Jmh.of("l2/l1", 1000).with("policy", "strategy=" + method).millis("unproven");
      auto = method.equals("auto") ? millis : auto;
      table.row(method, millis, millis / auto);
    }
  }

  private void territories() {
    MarkdownTable table =
        new MarkdownTable(
            "Time over direct routing's, on 100,000 points",
            List.of("Norms", "Shortest", "Barrier"));
    for (String pair : pairs) {
      Jmh jmh = Jmh.of(pair, 100_000);
      double direct = jmh.millis("product");
      double shortest = jmh.with("routing", "shortest").millis("product");
      table.row(pair, shortest / direct, jmh.with("routing", "barrier").millis("product") / direct);
    }
  }

  private void prepared() {
    MarkdownTable table =
        new MarkdownTable(
            "A prepared territory", List.of("Norms", "Distances over costs, 100,000 points"));
    for (String pair : pairs) {
      Jmh large = Jmh.of(pair, 100_000);
      table.row(pair, large.millis("distances") / large.millis("costs"));
    }
  }

  private void release(String jar) {
    MarkdownTable table =
        new MarkdownTable(
            "Time over that of solve in " + jar,
            List.of("Norms", "Repeated solve of 50", "50 points", "1,000", "1,000,000"));
    for (String pair : pairs) {
      List<Object> row = new ArrayList<>(List.of(pair));
      for (int size : new int[] {50, 1000, MILLION}) {
        Jmh jmh = Jmh.of(pair, size);
        double released = jmh.millisIn(jar, "product");
        if (size == 50) {
          row.add(jmh.millis("repeatedSolve") / released);
        }
        row.add(jmh.millis("product") / released);
      }
      table.row(row.toArray());
    }
  }
}
