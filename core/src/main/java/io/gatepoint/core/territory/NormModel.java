package io.gatepoint.core.territory;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.DistanceMeter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A territory of one norm, or of one on each side of a line. Without a line all is on the left. */
abstract class NormModel implements TerritoryModel {
  /** The time of one leg in ℓ1, ℓ2 or ℓ∞, which need no powers. */
  private static final double NANOS_PER_SIMPLE_LEG = 2.5;

  private static final double NANOS_PER_OTHER_LEG = 10;

  private final Territory territory;
  private final double nanosPerLeg;
  private volatile @Nullable Prepared prepared;

  /** The rules are in order of the site's side, and then of the start's. */
  private record Prepared(UnitCosts unitCosts, List<TripRule> rules) {}

  NormModel(Territory territory) {
    this.territory = territory;
    boolean isSimple =
        territory.norms().stream()
            .mapToDouble(norm -> norm instanceof LpNorm lp ? lp.exponent() : Double.NaN)
            .allMatch(p -> p == 1 || p == 2 || Double.isInfinite(p));
    nanosPerLeg = isSimple ? NANOS_PER_SIMPLE_LEG : NANOS_PER_OTHER_LEG;
  }

  /** Shares what another model has prepared. */
  NormModel(NormModel other) {
    this(other.territory);
    prepared = other.prepared;
  }

  /**
   * Returns the rules from the left and from the right to a site on the left, then on the right.
   */
  abstract List<TripRule> prepareRules();

  /** Returns the sides whose rule may cost a site. The cheapest does, and the first wins a tie. */
  List<Side> sidesOf(Point site) {
    return List.of(sideOf(site));
  }

  /** Returns the region of a site that a side's rule costs. */
  abstract Region regionOf(Point site, Side side);

  /** Returns a region with a site as good as any of this one's, given the weight on each side. */
  Optional<Region> regionNoWorseThan(Region region, ToDoubleFunction<Side> weight) {
    return Optional.empty();
  }

  @Override
  public double nanosPerPoint() {
    return nanosPerLeg;
  }

  @Override
  public final void prepare() {
    prepared = new Prepared(UnitCosts.of(territory), prepareRules());
  }

  @Override
  public final Evaluator evaluator(
      Problem problem, Workers workers, EvaluationListener listener, boolean expectsCoarse) {
    return NormEvaluator.of(this, problem, workers, listener, expectsCoarse);
  }

  @Override
  public DistanceMeter meter(Problem problem) {
    return new TripRuleMeter(this, problem.demand());
  }

  @Override
  public final TangentTraits tangentTraits() {
    return new TangentTraits(
        unitCosts(),
        null,
        Objects.requireNonNull(prepared).rules().stream().allMatch(TripRule::isConvex));
  }

  final TripRule rule(Side from, Side siteSide) {
    return Objects.requireNonNull(prepared)
        .rules()
        .get((siteSide == Side.LEFT ? 0 : 2) + (from == Side.LEFT ? 0 : 1));
  }

  final UnitCosts unitCosts() {
    return Objects.requireNonNull(prepared).unitCosts();
  }
}
