package io.gatepoint.integration.random;

import io.gatepoint.api.Demand;
import io.gatepoint.api.DistanceTable;
import io.gatepoint.api.Facility;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.NoPlanException;
import io.gatepoint.api.Objective;
import io.gatepoint.api.PreparedTerritory;
import io.gatepoint.api.Problem;
import io.gatepoint.api.SiteCount;
import io.gatepoint.core.Gatepoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Made-up choices among a few candidates, with every mix of limits, against enumeration. */
class CandidatesRandomTest {
  private static final Gatepoint GATEPOINT = Gatepoint.builder().strict(true).build();

  /** Enumeration under capacities is too slow for more points. */
  private static final int MOST_TO_PACK = 8;

  private record Case(MultiSiteProblem problem, List<Facility> sites, double[][] distances) {}

  @ParameterizedTest
  @EnumSource
  void tablesThatAreNeitherSymmetricNorComplete(Objective objective) {
    new RandomRun("candidates, a table, " + objective, 400, 30_000)
        .check(
            random -> table(objective, random.nextInt(1, 9), random.nextInt(1, 7), random),
            CandidatesRandomTest::solve,
            CandidatesRandomTest::check);
  }

  /** In tables without geometry the bound is seldom tight, so these need branching. */
  @ParameterizedTest
  @EnumSource
  void largerTables(Objective objective) {
    new RandomRun("candidates, a larger table, " + objective, 12, 400)
        .check(
            random -> table(objective, 40, 11, random),
            CandidatesRandomTest::solve,
            CandidatesRandomTest::check);
  }

  @ParameterizedTest
  @EnumSource
  void oneNormOrALine(LineProblems.Rule rule) {
    new RandomRun("candidates, " + rule, 40, 2000)
        .check(
            random -> inTerritory(LineProblems.small(rule, random), random),
            CandidatesRandomTest::solve,
            CandidatesRandomTest::check);
  }

  @Test
  void obstacles() {
    new RandomRun("candidates, obstacles", 10, 500)
        .check(
            random -> inTerritory(PolygonZonesRandomTest.obstacles(random, 6, 0), random),
            CandidatesRandomTest::solve,
            CandidatesRandomTest::check);
  }

  private static Object solve(Case asked) {
    try {
      return GATEPOINT.solve(asked.problem());
    } catch (NoPlanException none) {
      return none;
    }
  }

  private static void check(Case asked, Object answer) {
    CandidateOracle oracle = new CandidateOracle(asked.problem(), asked.sites(), asked.distances());
    if (answer instanceof NoPlanException none) {
      oracle.check(none);
    } else {
      oracle.check((MultiSiteSolution) answer);
    }
  }

  private static Case table(Objective objective, int points, int sites, SplittableRandom random) {
    double[] weights = random.ints(points, 0, 5).asDoubleStream().toArray();
    weights[random.nextInt(points)]++;
    // Few values make ties, and a vast one is how some tables say that there is no way.
    int values = random.nextBoolean() ? 5 : 1_000_000;
    double unit = random.nextBoolean() ? 1 : Math.pow(10, random.nextDouble(-6, 6));
    double missing = random.nextBoolean() ? 0 : random.nextDouble(0.6);
    double noWay = random.nextInt(5) == 0 ? 1e15 : Double.POSITIVE_INFINITY;
    double[][] rows = new double[sites][points];
    for (double[] row : rows) {
      Arrays.setAll(
          row, i -> random.nextDouble() < missing ? noWay : unit * random.nextInt(values));
    }
    List<String> ids = IntStream.range(0, rows.length).mapToObj(j -> "s" + j).toList();
    Demand demand =
        Demand.withoutPlaces(IntStream.range(0, points).mapToObj(i -> "c" + i).toList(), weights);
    return limited(
        MultiSiteProblem.of(demand, DistanceTable.of(ids, rows), SiteCount.exactly(1))
            .withObjective(objective),
        ids.stream().map(Facility::named).toList(),
        rows,
        random);
  }

  /** The sites are at the demand's last points, which may or may not be among those kept. */
  private static Case inTerritory(Problem whole, SplittableRandom random) {
    Demand all = whole.demand();
    int[] kept = IntStream.range(0, all.size()).filter(i -> all.weight(i) > 0).limit(6).toArray();
    Problem problem = Problem.of(all.subset(kept), whole.territory());
    PreparedTerritory prepared = GATEPOINT.prepare(problem);
    List<Facility> sites =
        IntStream.range(Math.max(0, all.size() - 5), all.size())
            .mapToObj(i -> Facility.of("s" + i, all.point(i)))
            .filter(site -> !PlanChecks.isOnBarrier(problem, site.place()))
            .filter(site -> Double.isFinite(prepared.costs(List.of(site.place()))[0]))
            .toList();
    if (sites.isEmpty()) {
      return table(Objective.SUM, 1, 1, random);
    }
    double[][] rows = new double[sites.size()][kept.length];
    IntStream.range(0, rows.length).forEach(j -> prepared.distances(sites.get(j).place(), rows[j]));
    Objective objective =
        List.of(Objective.values()).get(random.nextInt(Objective.values().length));
    return limited(MultiSiteProblem.of(problem, 1).withObjective(objective), sites, rows, random);
  }

  private static Case limited(
      MultiSiteProblem plain, List<Facility> bare, double[][] rows, SplittableRandom random) {
    Demand demand = plain.base().demand();
    boolean isSum = plain.objective() == Objective.SUM;
    boolean covers = plain.objective() == Objective.COVER;
    double[] finite =
        Arrays.stream(rows).flatMapToDouble(Arrays::stream).filter(d -> d < 1e15).toArray();
    double typical = finite.length == 0 ? 1 : finite[random.nextInt(finite.length)];
    double[] loads = random.ints(demand.size(), 0, 5).asDoubleStream().toArray();
    int room = 2 + (int) Arrays.stream(loads).sum() * 2 / 3;
    boolean hasCapacities = !covers && demand.size() <= MOST_TO_PACK && random.nextInt(3) > 0;
    boolean hasCosts = isSum && random.nextBoolean();
    List<Facility> sites = new ArrayList<>();
    for (Facility site : bare) {
      Facility sized =
          hasCapacities && random.nextInt(4) > 0 ? site.withCapacity(random.nextInt(room)) : site;
      sites.add(hasCosts ? sized.withCost(typical * random.nextInt(6)) : sized);
    }
    int existing = random.nextInt(3) == 0 ? random.nextInt(Math.min(3, sites.size())) : 0;
    MultiSiteProblem problem =
        plain
            .withExisting(sites.subList(0, existing))
            .withCandidates(sites.subList(existing, sites.size()))
            .withLoads(loads);
    problem =
        hasCapacities && random.nextBoolean()
            ? problem.withCapacity(random.nextInt(room))
            : problem;
    problem = random.nextInt(3) == 0 ? problem.withSplitting() : problem;
    problem = covers || random.nextInt(3) == 0 ? problem.withMaxDistance(typical) : problem;
    problem = hasCosts ? problem.withSiteCost(typical + 1e-9) : problem;
    return new Case(problem.withCount(count(problem, random)), sites, rows);
  }

  private static SiteCount count(MultiSiteProblem problem, SplittableRandom random) {
    int candidates = problem.candidates().size();
    int least = random.nextInt(problem.existing().isEmpty() ? 1 : 0, candidates + 1);
    boolean hasLimit = problem.maxDistance().isPresent() || problem.hasCapacities();
    return switch (random.nextInt(5)) {
      case 0 -> SiteCount.between(least, random.nextInt(least, candidates + 1));
      case 1 -> problem.siteCost() > 0 ? SiteCount.any() : SiteCount.exactly(least);
      case 2 ->
          hasLimit && problem.objective() != Objective.COVER
              ? SiteCount.fewest()
              : SiteCount.exactly(least);
      default -> SiteCount.exactly(least);
    };
  }
}
