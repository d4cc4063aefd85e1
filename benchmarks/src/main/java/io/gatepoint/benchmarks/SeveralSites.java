package io.gatepoint.benchmarks;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Objective;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The tables for several sites. A solve takes seconds, so each is timed once, in a warm JVM. */
final class SeveralSites {
  private static final Territory OPEN = Territory.uniform(Norm.lp(2));
  private static final Duration PEER_TIME = Duration.ofMinutes(1);
  private static final Duration FIRST_LIMIT = Duration.ofMillis(5);
  private static final int SMALL_PROBLEMS = 90;

  private record Case(String shape, int points, int sites) {
    Workload workload() {
      return new Workload("l2/l1", shape, points);
    }

    MultiSiteProblem problem(Territory territory) {
      return MultiSiteProblem.of(Problem.of(workload().demand(), territory), sites);
    }
  }

  private final Gatepoint gatepoint = Gatepoint.builder().strict(true).build();

  SeveralSites() {
    Case small = new Case("uniform", 1000, 70);
    gatepoint.solve(small.problem(OPEN));
    gatepoint.solve(small.problem(small.workload().territory()));
  }

  /** Doubles Gatepoint's time limit until it matches what the peer has after its minute. */
  void againstCooper() {
    MarkdownTable table =
        new MarkdownTable(
            "Against a minute of Cooper's alternation",
            List.of(
                "Demand",
                "Points",
                "Sites",
                "Starts",
                "Matched in, ms",
                "Times as fast",
                "Full solve, s",
                "Peer's excess, %",
                "Gap, %"));
    for (Case each :
        List.of(
            new Case("uniform", 1000, 50),
            new Case("clustered", 3000, 100),
            new Case("uniform", 15_000, 500))) {
      Cooper.Best peer = Cooper.repeat(each.workload(), each.sites(), PEER_TIME);
      MultiSiteProblem problem = each.problem(OPEN);
      MultiSiteSolution full = gatepoint.solve(problem);
      MultiSiteSolution matched;
      Duration limit = FIRST_LIMIT;
      do {
        matched = gatepoint.withTimeLimit(limit).solve(problem);
        limit = limit.multipliedBy(2);
      } while (matched.cost() > peer.cost() && matched.status() == Status.STOPPED);
      double seconds = matched.cost() > peer.cost() ? Double.POSITIVE_INFINITY : seconds(matched);
      table.row(
          each.shape(),
          each.points(),
          each.sites(),
          peer.starts(),
          Double.isFinite(seconds) ? 1000 * seconds : "never",
          PEER_TIME.toSeconds() / seconds,
          seconds(full),
          100 * (peer.cost() / full.cost() - 1),
          gap(full));
    }
  }

  void withLine() {
    MarkdownTable table =
        new MarkdownTable(
            "A line with l2/l1, against l2 alone",
            List.of(
                "Points",
                "Sites",
                "One norm, s",
                "Gap, %",
                "Direct, times",
                "Gap, %",
                "Shortest, times",
                "Gap, %"));
    for (Case each :
        List.of(
            new Case("uniform", 1000, 10),
            new Case("uniform", 1000, 50),
            new Case("clustered", 100_000, 20))) {
      MultiSiteSolution one = gatepoint.solve(each.problem(OPEN));
      MultiSiteSolution direct = gatepoint.solve(each.problem(each.workload().territory()));
      MultiSiteSolution shortest =
          gatepoint.solve(each.problem(each.workload().territory().withRouting(Routing.SHORTEST)));
      table.row(
          each.points(),
          each.sites(),
          seconds(one),
          gap(one),
          seconds(direct) / seconds(one),
          gap(direct),
          seconds(shortest) / seconds(one),
          gap(shortest));
    }
  }

  void smallProofs() {
    MarkdownTable table =
        new MarkdownTable(
            SMALL_PROBLEMS + " problems of 50 points and 2 to 10 sites",
            List.of("Territory", "OPTIMAL", "Median, s", "Slowest, s"));
    for (Territory territory : List.of(OPEN, new Workload("l2/l1", "uniform", 1).territory())) {
      List<MultiSiteSolution> plans =
          IntStream.range(0, SMALL_PROBLEMS)
              .mapToObj(
                  seed ->
                      MultiSiteProblem.of(
                          Problem.of(
                              new Workload("l2/l1", "uniform", 50, seed).demand(), territory),
                          2 + seed % 9))
              .map(gatepoint::solve)
              .toList();
      double[] times = plans.stream().mapToDouble(SeveralSites::seconds).toArray();
      Arrays.sort(times);
      table.row(
          territory,
          plans.stream().filter(plan -> plan.status() == Status.OPTIMAL).count(),
          times[times.length / 2],
          times[times.length - 1]);
    }
  }

  /**
   * The candidates are the first of the demand's own places. The largest table needs a 2 GB heap.
   */
  void amongCandidates() {
    MarkdownTable table =
        new MarkdownTable(
            "20 sites among 1,000 candidates",
            List.of("Demand", "Points", "Question", "Time, s", "Gap, %"));
    for (Case each :
        List.of(
            new Case("uniform", 100_000, 20),
            new Case("clustered", 100_000, 20),
            new Case("uniform", 10_000, 20))) {
      MultiSiteProblem free = each.problem(OPEN);
      Demand demand = free.base().demand();
      MultiSiteProblem sum =
          free.withCandidates(
              IntStream.range(0, 1000)
                  .mapToObj(i -> Facility.of("c" + i, demand.point(i)))
                  .toList());
      Map<String, MultiSiteProblem> questions = new LinkedHashMap<>(Map.of("sum", sum));
      questions.put("sum, 95% full", sum.withCapacity(demand.totalWeight() / each.sites() / 0.95));
      questions.put("max", sum.withObjective(Objective.MAX));
      questions.put("cover", sum.withObjective(Objective.COVER).withMaxDistance(10));
      questions.forEach(
          (name, question) -> {
            MultiSiteSolution plan = gatepoint.solve(question);
            table.row(each.shape(), each.points(), name, seconds(plan), gap(plan));
          });
    }
  }

  private static double seconds(MultiSiteSolution plan) {
    return plan.elapsed().toNanos() / 1e9;
  }

  private static double gap(MultiSiteSolution plan) {
    return plan.status() == Status.OPTIMAL ? 0 : 100 * (1 - plan.lowerBound() / plan.cost());
  }
}
