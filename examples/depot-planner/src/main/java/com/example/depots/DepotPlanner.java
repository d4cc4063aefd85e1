package com.example.depots;

import io.gatepoint.api.Facility;
import io.gatepoint.api.Line;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Norm;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Finds the depot site with the least driving time, and then which further depots would pay. */
public final class DepotPlanner {
  private static final Point TODAYS_DEPOT = new Point(-1, 3);

  /** What one more depot costs, as minutes of driving a week. */
  private static final double MINUTES_PER_DEPOT = 120;

  private DepotPlanner() {}

  /** Prints the plan for the made-up shops. */
  public static void main(String[] args) {
    Gatepoint gatepoint = Gatepoint.builder().timeLimit(Duration.ofSeconds(10)).build();

    // Factors in minutes per km make every cost a time. The town is north of its ring road.
    Norm streetGrid = Norm.lp(1).turned(15).scaled(2.4);
    Norm countryRoads = Norm.lp(2).scaled(1.5);
    Line ringRoad = Line.through(0, -2, 10, 2);
    Problem problem =
        Problem.of(Shop.demand(Shop.ALL), Territory.split(ringRoad, streetGrid, countryRoads));

    Solution best = gatepoint.solve(problem);
    double today = gatepoint.cost(problem, TODAYS_DEPOT);

    print(
        "Depot for %d made-up shops: %.2f km east, %.2f km north (%s)",
        Shop.ALL.size(), best.site().x(), best.site().y(), best.status());
    print("Driving: %.0f minutes a week, against %.0f today", best.cost(), today);
    for (Route route : best.routes()) {
      print("  %-12s %5.1f minutes a trip", route.id(), route.distance());
    }
    print("Solved by %s", String.join(", ", best.providers()));

    planSeveral(gatepoint, problem);
  }

  /** Keeps today's depot, and adds as many as pay for themselves. */
  private static void planSeveral(Gatepoint gatepoint, Problem problem) {
    MultiSiteSolution plan =
        gatepoint.solve(
            MultiSiteProblem.of(problem, SiteCount.between(1, 4))
                .withExisting(List.of(Facility.of("Today's", TODAYS_DEPOT)))
                .withSiteCost(MINUTES_PER_DEPOT));

    for (MultiSiteSolution each : plan.alternatives()) {
      print("With %d more: %.0f minutes a week (%s)", each.count(), each.cost(), each.status());
    }
    print("The cheapest plan adds %d:", plan.count());
    for (PlannedSite depot : plan.sites()) {
      print(
          "  %-8s at %.2f, %.2f serves %d",
          depot.id(), depot.place().x(), depot.place().y(), depot.points());
    }
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
