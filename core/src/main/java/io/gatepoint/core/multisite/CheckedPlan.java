package io.gatepoint.core.multisite;

import io.gatepoint.api.Allocation;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Route;
import io.gatepoint.api.Status;
import io.gatepoint.api.internal.Text;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

/** A costed plan, with what is proven about it and who found it. */
record CheckedPlan(
    MultiSiteProblem problem,
    PlanTable table,
    double lowerBound,
    Status status,
    OptionalDouble existingCost,
    List<MultiSiteSolution> alternatives,
    double distortion,
    List<String> providers,
    List<String> warnings,
    Duration elapsed)
    implements MultiSiteSolution {
  @Override
  public List<PlannedSite> sites() {
    return table.rows();
  }

  @Override
  public int count() {
    return table.count();
  }

  @Override
  public double cost() {
    return table.cost();
  }

  @Override
  public int siteOf(int point) {
    return table.allocations().siteOf(Objects.checkIndex(point, problem.base().demand().size()));
  }

  @Override
  public List<Allocation> allocations() {
    return table.allocations();
  }

  @Override
  public double weightWithin(double distance) {
    return table.weightWithin(distance);
  }

  @Override
  public List<Route> routes() {
    return table.routes();
  }

  @Override
  public String toString() {
    return "%s with %s, cost %s, lower bound %s"
        .formatted(status, Text.count(count(), "new site"), cost(), lowerBound);
  }
}
