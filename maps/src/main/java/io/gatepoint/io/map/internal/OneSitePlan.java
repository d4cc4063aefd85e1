package io.gatepoint.io.map.internal;

import io.gatepoint.api.Allocation;
import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Point;
import io.gatepoint.api.Route;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * One site as a plan, so that a report has one kind of answer to tell of. A site that was only
 * costed is an existing one.
 */
public final class OneSitePlan implements MultiSiteSolution {
  private static final String ID = "1";

  private record OnlySite(
      Point place,
      boolean isExisting,
      int points,
      double weight,
      double cost,
      double farthest,
      OptionalInt farthestPoint,
      OptionalInt nearestPoint)
      implements PlannedSite {
    @Override
    public String id() {
      return ID;
    }

    @Override
    public boolean hasPlace() {
      return true;
    }

    @Override
    public double load() {
      return weight;
    }

    @Override
    public OptionalDouble capacity() {
      return OptionalDouble.empty();
    }

    @Override
    public double siteCost() {
      return 0;
    }
  }

  private final CostedSite site;
  private final Optional<Solution> best;
  private final Demand demand;
  private final List<Allocation> allocations;
  private final PlannedSite only;

  /** Measures every point's route. */
  public OneSitePlan(CostedSite site) {
    this.site = site;
    best = site instanceof Solution solution ? Optional.of(solution) : Optional.empty();
    demand = site.problem().demand();
    List<Route> routes = site.routes();
    allocations =
        IntStream.range(0, demand.size())
            .mapToObj(i -> new Allocation(i, 0, 1, routes.get(i).distance()))
            .toList();
    Comparator<Allocation> byDistance = Comparator.comparingDouble(Allocation::distance);
    Allocation farthest =
        allocations.stream()
            .filter(it -> demand.weight(it.point()) > 0)
            .max(byDistance)
            .orElseThrow();
    only =
        new OnlySite(
            site.site(),
            best.isEmpty(),
            demand.size(),
            demand.totalWeight(),
            site.cost(),
            farthest.distance(),
            OptionalInt.of(farthest.point()),
            OptionalInt.of(Collections.min(allocations, byDistance).point()));
  }

  @Override
  public MultiSiteProblem problem() {
    MultiSiteProblem problem = MultiSiteProblem.of(site.problem(), count());
    return best.isPresent() ? problem : problem.withExisting(List.of(Facility.of(ID, site.site())));
  }

  @Override
  public List<PlannedSite> sites() {
    return List.of(only);
  }

  @Override
  public int count() {
    return best.isPresent() ? 1 : 0;
  }

  @Override
  public int siteOf(int point) {
    return 0;
  }

  @Override
  public List<Allocation> allocations() {
    return allocations;
  }

  @Override
  public List<Route> routes() {
    return site.routes();
  }

  @Override
  public double weightWithin(double distance) {
    return allocations.stream()
        .filter(it -> it.distance() <= distance)
        .mapToDouble(it -> demand.weight(it.point()))
        .sum();
  }

  @Override
  public double cost() {
    return site.cost();
  }

  @Override
  public double lowerBound() {
    return best.map(Solution::lowerBound).orElse(cost());
  }

  @Override
  public Status status() {
    return best.map(Solution::status).orElse(Status.OPTIMAL);
  }

  @Override
  public OptionalDouble existingCost() {
    return OptionalDouble.empty();
  }

  @Override
  public List<MultiSiteSolution> alternatives() {
    return List.of();
  }

  @Override
  public double distortion() {
    return site.distortion();
  }

  @Override
  public List<String> providers() {
    return best.map(Solution::providers).orElse(List.of());
  }

  @Override
  public List<String> warnings() {
    return site.warnings();
  }

  @Override
  public Duration elapsed() {
    return best.map(Solution::elapsed).orElse(Duration.ZERO);
  }
}
