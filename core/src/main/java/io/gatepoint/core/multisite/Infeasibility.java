package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.NoPlanException;
import io.gatepoint.api.Objective;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.internal.Text;
import io.gatepoint.api.spi.CandidateSearch;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Says why a choice among candidates has no plan, and what would do. */
final class Infeasibility {
  private static final int DIGITS = 7;

  private final SolveSetting setting;
  private final CandidateTable table;
  private final MultiSiteProblem problem;
  private final Demand demand;

  Infeasibility(SolveSetting setting, CandidateTable table) {
    this.setting = setting;
    this.table = table;
    this.problem = table.problem();
    demand = problem.base().demand();
  }

  /** Throws if it is evident that no number of sites would do. */
  void requireServable() {
    boolean hasCapacities = problem.hasCapacities();
    double[] nearest = new double[demand.size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    double[] largest = new double[demand.size()];
    double[] pooled = new double[demand.size()];
    for (int site = 0; site < table.sites().size(); site++) {
      double[] row = table.distances(site);
      double capacity = table.sites().get(site).capacity();
      for (int i = 0; i < row.length; i++) {
        nearest[i] = row[i] < nearest[i] ? row[i] : nearest[i];
        if (hasCapacities && row[i] <= PlanLimits.reach(problem, i)) {
          largest[i] = Math.max(largest[i], capacity);
          pooled[i] += capacity;
        }
      }
    }
    int[] needed =
        IntStream.range(0, demand.size())
            .filter(i -> PlanLimits.isNeeded(problem, i, hasCapacities))
            .toArray();
    refuse(
        Arrays.stream(needed).filter(i -> Double.isInfinite(nearest[i])).toArray(),
        points -> "no site has a way to %s; add a site that has, or the missing distances");
    refuse(
        Arrays.stream(needed).filter(i -> nearest[i] > PlanLimits.reach(problem, i)).toArray(),
        points ->
            "no site is within %s of %%s; with every site open, a maximum distance of %s would do"
                .formatted(
                    Text.number(problem.maxDistance().orElseThrow()),
                    roundedUp(
                        Arrays.stream(points).mapToDouble(i -> nearest[i]).max().orElseThrow())));
    double capacity = table.sites().stream().mapToDouble(Site::capacity).sum();
    if (exceeds(totalLoad(problem), capacity)) {
      throw noPlan(
          "No plan exists: the total load is %s, and all sites together hold only %s; add candidates or capacity."
              .formatted(number(totalLoad(problem)), number(capacity)),
          true,
          OptionalInt.empty());
    }
    double[] room = problem.splits() ? pooled : largest;
    refuse(
        Arrays.stream(needed)
            .filter(i -> hasCapacities && exceeds(problem.load(i), room[i]))
            .toArray(),
        points ->
            tooHeavy(
                problem,
                points,
                Arrays.stream(points).noneMatch(i -> exceeds(problem.load(i), pooled[i]))));
  }

  /** Returns the reason for points that no site has room for, with %s in place of their names. */
  private static String tooHeavy(MultiSiteProblem problem, int[] points, boolean fitIfSplit) {
    return "%s room for %%s; the largest load is %s, so raise the capacity%s"
        .formatted(
            problem.splits()
                ? "the sites within reach have too little"
                : "no site within reach has",
            number(Arrays.stream(points).mapToDouble(problem::load).max().orElseThrow()),
            fitIfSplit ? ", or let points be split" : "");
  }

  private void refuse(int[] points, Function<int[], String> reason) {
    if (points.length > 0) {
      throw unserved(problem, points, reason.apply(points));
    }
  }

  private static NoPlanException unserved(MultiSiteProblem problem, int[] points, String reason) {
    Demand demand = problem.base().demand();
    List<String> ids = Arrays.stream(points).mapToObj(demand::id).toList();
    String named = "%s (%s)".formatted(Text.count(ids.size(), "point"), Text.list(ids));
    NoPlanException refusal =
        new NoPlanException(
            "No plan exists: " + reason.formatted(named) + "." + scope(problem),
            true,
            OptionalInt.empty(),
            ids);
    refusal.about(demand, points[0]);
    return refusal;
  }

  /** Explains why the most sites that were asked for have no plan, by asking how many would do. */
  NoPlanException explain(boolean isProven, boolean isComplete) {
    SiteCount asked = problem.count();
    int most = Math.min(asked.most(), table.candidates());
    double capacity =
        table.sites().stream().limit(problem.existing().size()).mapToDouble(Site::capacity).sum()
            + table.sites().stream()
                .skip(problem.existing().size())
                .map(Site::capacity)
                .sorted(Comparator.reverseOrder())
                .limit(most)
                .mapToDouble(it -> it)
                .sum();
    StringBuilder message = new StringBuilder(headline(problem, most, capacity, isProven));
    OptionalInt enough = OptionalInt.empty();
    if (most < table.candidates() && !setting.budget().isSpent()) {
      CountOutcome fewest =
          setting.askQuietly(
              table.asked(problem.withCount(SiteCount.fewest())), CandidateSearch.Goal.COUNT, null);
      enough = fewest.plan().stream().mapToInt(PlanTable::count).findAny();
      if (enough.isPresent() && enough.getAsInt() <= most && isProven) {
        throw setting.candidateSolver().fault("claimed that no plan exists, and then gave one");
      }
      if (enough.isPresent()) {
        boolean isLeast = isComplete && fewest.leastCount() == enough.getAsInt();
        message.append(countThatDoes(enough.getAsInt(), isLeast));
      } else if (isComplete && fewest.hasNone()) {
        message.append(" No number of these sites would do.");
      }
    }
    distanceThatDoes(most).ifPresent(message::append);
    return noPlan(message.append(advice(isProven)).toString(), isProven, enough);
  }

  /** Returns the first sentence, given the most that so many new sites and the existing hold. */
  static String headline(MultiSiteProblem problem, int count, double capacity, boolean isProven) {
    List<String> limits = new ArrayList<>();
    problem.maxDistance().ifPresent(it -> limits.add(" within a distance of " + Text.number(it)));
    if (problem.hasCapacities()) {
      limits.add(" within the capacities" + (problem.splits() ? "" : ", each from one site"));
    }
    String sites = Text.count(count, "new site");
    boolean mayNotPack =
        Double.isFinite(capacity) && !problem.splits() && !exceeds(totalLoad(problem), capacity);
    return (isProven
                ? "No plan exists: %s cannot serve every point%s."
                : "No plan was found in which %s can serve every point%s, though one may exist.")
            .formatted(
                problem.existing().isEmpty() ? sites : "the existing sites and " + sites,
                String.join(" and", limits))
        + (Double.isFinite(capacity)
            ? " The total load is %s, and they hold at most %s."
                .formatted(number(totalLoad(problem)), number(capacity))
            : "")
        + (mayNotPack ? " Whole points may not fit where split ones would." : "");
  }

  static String advice(boolean isProven) {
    return isProven ? "" : " Raise gatepoint.sites.effort, and any gatepoint.time-limit.";
  }

  private Optional<String> distanceThatDoes(int count) {
    if (problem.maxDistance().isEmpty() || setting.budget().isSpent()) {
      return Optional.empty();
    }
    MultiSiteProblem centre =
        problem
            .withCount(SiteCount.exactly(count))
            .withObjective(Objective.MAX)
            .withMaxDistance(1e100);
    return setting
        .askQuietly(table.asked(centre), CandidateSearch.Goal.PLAN, null)
        .plan()
        .map(
            plan ->
                " With %d, a maximum distance of %s would do."
                    .formatted(count, roundedUp(plan.cost())));
  }

  private NoPlanException noPlan(String message, boolean isProven, OptionalInt enough) {
    return new NoPlanException(message + scope(problem), isProven, enough, List.of());
  }

  /** A user who named no candidates may take the message to be about sites anywhere. */
  private static String scope(MultiSiteProblem problem) {
    if (problem.hasFreeSites() && problem.base().territory().network().isPresent()) {
      return " This is about new sites at junctions and where the points join the roads, one at each.";
    }
    return problem.choosesAmongDemand() && problem.distances().isEmpty()
        ? " This is about new sites at the demand's own places, one at each; candidates elsewhere may do better."
        : "";
  }

  /** Returns the fewest free sites that hold the load. Throws if no number of them would do. */
  static int leastFreeSites(MultiSiteProblem problem) {
    double each = problem.capacity().orElse(Double.MAX_VALUE);
    double[] existing =
        problem.existing().stream().mapToDouble(site -> site.capacity().orElse(each)).toArray();
    double largest = Arrays.stream(existing).reduce(each, Math::max);
    int[] heavy =
        IntStream.range(0, problem.base().demand().size())
            .filter(i -> !problem.splits() && exceeds(problem.load(i), largest))
            .toArray();
    if (heavy.length > 0) {
      throw unserved(problem, heavy, tooHeavy(problem, heavy, true));
    }
    double left = totalLoad(problem) / (1 + PlanLimits.ROUNDING) - Arrays.stream(existing).sum();
    return left <= 0
        ? 0
        : (int) Math.min(SiteCount.MOST_SITES + 1, Math.max(1, Math.ceil(left / each)));
  }

  static double totalLoad(MultiSiteProblem problem) {
    return IntStream.range(0, problem.base().demand().size()).mapToDouble(problem::load).sum();
  }

  static boolean exceeds(double load, double capacity) {
    return load > capacity * (1 + PlanLimits.ROUNDING);
  }

  private static String number(double value) {
    return Text.rounded(value, 2 * DIGITS);
  }

  /** Advice must work when it is followed, so it is never rounded down. */
  private static String roundedUp(double value) {
    return Text.plain(
        BigDecimal.valueOf(value).round(new MathContext(DIGITS, RoundingMode.CEILING)));
  }

  /** Names a count of new sites that has a plan, as the fewest only where that is proven. */
  static String countThatDoes(int count, boolean isLeast) {
    return (isLeast ? " The fewest new sites that would do: %d." : " A plan was found with %d.")
        .formatted(count);
  }
}
