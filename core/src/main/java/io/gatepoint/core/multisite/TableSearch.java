package io.gatepoint.core.multisite;

import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteProgress;
import io.gatepoint.api.Objective;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.internal.Text;
import io.gatepoint.api.spi.CandidatePlan;
import io.gatepoint.api.spi.CandidateResult;
import io.gatepoint.api.spi.CandidateSearch;
import io.gatepoint.api.spi.CandidateSolver;
import io.gatepoint.api.spi.SearchStoppedException;
import io.gatepoint.core.plugins.ProviderHandle;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The view that a candidate solver has of one question, and the checks on its answer. */
final class TableSearch extends PolicyControl implements CandidateSearch {
  /** The share by which a bound may exceed a plan's cost, by rounding in the solver's own sums. */
  private static final double BOUND_SLACK = 1e-10;

  private final CandidateTable table;
  private final MultiSiteProblem problem;
  private final ProviderHandle<CandidateSolver> solver;
  private final Goal goal;
  private final boolean hasCapacities;
  private final @Nullable PlanTable start;
  private Optional<double[]> prices = Optional.empty();

  /** Takes a start whose sites are in the table, or null. */
  TableSearch(
      SolveSetting setting,
      CandidateTable table,
      Goal goal,
      @Nullable PlanTable start,
      Consumer<MultiSiteProgress> listener) {
    super(setting.engine().policy(), setting.engine().workers(), setting.budget(), listener);
    this.table = table;
    this.problem = table.problem();
    this.solver = setting.candidateSolver();
    this.goal = goal;
    this.start = start;
    hasCapacities = problem.hasCapacities();
  }

  CountOutcome run() {
    CandidateResult result;
    try {
      result = solver.call(it -> it.solve(this));
    } catch (SearchStoppedException uncaught) {
      result = CandidateResult.noneFound();
    }
    Optional<PlanTable> plan = result.plan().map(this::checked);
    double bound = result.lowerBound();
    if (!(bound
        <= plan.map(PlanTable::cost).orElse(Double.POSITIVE_INFINITY) * (1 + BOUND_SLACK))) {
      throw solver.fault(
          "claimed the lower bound %s%s"
              .formatted(bound, plan.map(it -> " for a plan that costs " + it.cost()).orElse("")));
    }
    int count = plan.map(PlanTable::count).orElse(Integer.MAX_VALUE);
    if (result.leastCount() > count) {
      throw solver.fault(
          "claimed that %d sites are needed, and gave a plan with %d"
              .formatted(result.leastCount(), count));
    }
    prices = result.prices();
    if (prices
        .filter(it -> it.length != points() || !Arrays.stream(it).allMatch(Double::isFinite))
        .isPresent()) {
      throw solver.fault("gave prices that are not one finite number for each point");
    }
    plan.ifPresent(this::tell);
    return new CountOutcome(plan, bound, result.leastCount(), shouldStop());
  }

  /** Returns the dual prices of the run, if the solver gave them. */
  Optional<double[]> prices() {
    return prices;
  }

  private PlanTable checked(CandidatePlan plan) {
    Set<Integer> open = new HashSet<>(plan.sites());
    int count = open.size() - existing();
    if (open.size() != plan.sites().size()
        || open.isEmpty()
        || !open.stream().allMatch(site -> site >= 0 && site < sites())
        || !IntStream.range(0, existing()).allMatch(open::contains)
        || count < count().least()
        || count > count().most()) {
      throw solver.fault(
          "opened %s, where the existing sites and %s of the others were wanted"
              .formatted(Text.shortened(plan.sites().toString(), 120), count()));
    }
    List<CandidatePlan.Share> shares = solver.call(it -> List.copyOf(plan.shares()));
    for (CandidatePlan.Share share : shares) {
      if (share.point() < 0
          || share.point() >= points()
          || !open.contains(share.site())
          || !(share.fraction() > 0)) {
        throw solver.fault("gave " + share + ", which is no share of a point at an open site");
      }
    }
    PlanTable costed = table.costed(new CandidatePlan(plan.sites(), shares));
    Optional<String> broken = PlanLimits.broken(problem, costed);
    if (broken.isPresent()) {
      throw solver.fault("gave a plan that " + broken.get());
    }
    return costed;
  }

  private void tell(PlanTable plan) {
    tell(PlanProgress.of(plan, elapsed()));
  }

  @Override
  public void report(CandidatePlan plan) {
    reportIfDue(
        () -> Optional.of(checked(plan)).filter(it -> isNews(it.cost())).ifPresent(this::tell));
  }

  @Override
  public Optional<CandidatePlan> start() {
    if (start == null) {
      return Optional.empty();
    }
    List<Integer> sites = start.sites().stream().map(table.sites()::indexOf).toList();
    return Optional.of(
        new CandidatePlan(
            sites,
            start.allocations().stream()
                .filter(it -> hasCapacities)
                .map(it -> new CandidatePlan.Share(it.point(), sites.get(it.site()), it.share()))
                .toList()));
  }

  @Override
  public Goal goal() {
    return goal;
  }

  @Override
  public Objective objective() {
    return problem.objective();
  }

  @Override
  public SiteCount count() {
    return problem.count();
  }

  @Override
  public int points() {
    return problem.base().demand().size();
  }

  @Override
  public int sites() {
    return table.sites().size();
  }

  @Override
  public int existing() {
    return problem.existing().size();
  }

  @Override
  public double[] distances(int site) {
    return table.distances(site);
  }

  @Override
  public double weight(int point) {
    return problem.base().demand().weight(point);
  }

  @Override
  public double load(int point) {
    return hasCapacities ? problem.load(point) : 0;
  }

  @Override
  public double siteCost(int site) {
    return table.sites().get(site).facility().cost();
  }

  @Override
  public double capacity(int site) {
    return table.sites().get(site).capacity();
  }

  @Override
  public double maxDistance() {
    return problem.maxDistance().orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public boolean splits() {
    return problem.splits();
  }
}
