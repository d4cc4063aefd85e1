package io.gatepoint.core.territory;

import io.gatepoint.api.CustomTerritory;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.Region;
import io.gatepoint.api.Route;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.core.plugins.CallerFailure;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A {@link CustomTerritory}, which measures its own distances. */
record CustomModel(CustomTerritory territory) implements TerritoryModel {
  /** A guess. It only scales every solver's estimate alike. */
  private static final double NANOS_PER_POINT = 20;

  @Override
  public double nanosPerPoint() {
    return NANOS_PER_POINT;
  }

  @Override
  public Evaluator evaluator(
      Problem problem, Workers workers, EvaluationListener listener, boolean expectsCoarse) {
    return new CustomEvaluator(problem, territory, listener);
  }

  @Override
  public TangentTraits tangentTraits() {
    return TangentTraits.ofLeastUnitCost(territory.leastUnitCost());
  }

  private static final class CustomEvaluator extends Evaluator implements TangentCache.Source {
    private final CustomTerritory territory;
    private final EvaluationListener listener;
    private final TangentCache tangents;
    private final double[] lengths;
    private final Slopes ownSlopes;

    CustomEvaluator(Problem problem, CustomTerritory territory, EvaluationListener listener) {
      super(problem);
      this.territory = territory;
      this.listener = listener;
      tangents = new TangentCache(this, listener, this);
      int size = problem.demand().size();
      lengths = new double[size];
      ownSlopes = new Slopes(new double[size], new double[size]);
    }

    @Override
    public void measure(Point site, double[] distances, @Nullable Slopes wanted) {
      Slopes slopes = wanted == null ? ownSlopes : wanted;
      try {
        territory.distances(problem().demand(), site, distances, slopes.x(), slopes.y());
      } catch (InvalidInputException refusal) {
        throw new CallerFailure(refusal);
      } catch (RuntimeException | LinkageError e) {
        throw failure("threw " + e, e);
      }
      for (int i = 0; i < lengths.length; i++) {
        if (!(distances[i] >= 0)) {
          throw blame("gave the distance " + distances[i] + " to " + site);
        }
        if (territory.isConvexIn(Region.PLANE) && !Double.isFinite(slopes.x()[i] + slopes.y()[i])) {
          throw blame(
              "gave no finite slope at "
                  + site
                  + "; where a distance has a kink, give any subgradient");
        }
      }
    }

    @Override
    public Tangent tangentAt(Point site) {
      measure(site, lengths, ownSlopes);
      double[] sums = new double[3];
      for (int i = 0; i < lengths.length; i++) {
        double weight = problem().demand().weight(i);
        if (weight > 0) {
          sums[0] += weight * lengths[i];
          sums[1] += weight * ownSlopes.x()[i];
          sums[2] += weight * ownSlopes.y()[i];
        }
      }
      return new Tangent(site, sums[0], sums[1], sums[2]);
    }

    @Override
    public void accepted(Tangent tangent) {
      listener.costed(tangent.site(), tangent.cost(), List.of(Region.PLANE), true);
    }

    @Override
    public double cost(Point site) {
      if (territory.isConvexIn(Region.PLANE)) {
        return tangents.tangentAt(site).cost();
      }
      listener.evaluating();
      Tangent sum = tangentAt(site);
      accepted(sum);
      return sum.cost();
    }

    @Override
    public List<Route> routes(Point site) {
      double[] distances = new double[lengths.length];
      measure(site, distances, null);
      Demand demand = problem().demand();
      return new LazyRoutes(
          problem(), i -> Route.of(territory.path(demand.point(i), site), distances[i]));
    }

    // The most is unknown. It only scales allowances for rounding, which then err on the small
    // side.
    @Override
    public Optional<UnitCosts> unitCosts() {
      double least = territory.leastUnitCost();
      return least > 0 ? Optional.of(new UnitCosts(least, least)) : Optional.empty();
    }

    @Override
    public TangentCache convexCost(Side side) {
      return territory.isConvexIn(Region.PLANE) ? tangents : super.convexCost(side);
    }

    @Override
    public RuntimeException blame(String what) {
      return failure(what, null);
    }

    private RuntimeException failure(String what, @Nullable Throwable cause) {
      return new CallerFailure(
          new ProviderException("The territory '" + territory + "' " + what + ".", cause));
    }
  }
}
