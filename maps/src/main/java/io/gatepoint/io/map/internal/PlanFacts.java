package io.gatepoint.io.map.internal;

import io.gatepoint.api.Area;
import io.gatepoint.api.DistanceTable;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Objective;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.Status;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.geo.Crs;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** A plan and its question in plain words, for a reader who did not run the solve. */
public final class PlanFacts {
  private PlanFacts() {}

  /** Returns the unit of distances. A plane has none that is known, and a table may have none. */
  public static Optional<String> unit(MultiSiteProblem asked) {
    return asked.distances().map(DistanceTable::unit).orElseGet(asked.base()::unit);
  }

  /** The same for a problem that may be on a known grid. */
  public static Optional<String> unit(MultiSiteProblem asked, Optional<Crs> grid) {
    return unit(asked).or(() -> grid.filter(it -> asked.distances().isEmpty()).flatMap(Crs::unit));
  }

  /** Returns a distance with its unit. */
  public static String distance(MultiSiteProblem asked, double value, int digits) {
    return Text.rounded(value, digits) + unit(asked).map(unit -> " " + unit).orElse("");
  }

  /** Returns a greatest distance. It is rounded up, so that a limit which is set to it holds. */
  public static String atMost(MultiSiteProblem asked, double value, int digits) {
    MathContext upwards = new MathContext(digits, RoundingMode.CEILING);
    return distance(asked, BigDecimal.valueOf(value).round(upwards).doubleValue(), digits);
  }

  /** Returns a demand point's id, or empty text if there is no such point. */
  public static String idOf(MultiSiteSolution plan, OptionalInt point) {
    return point.isPresent() ? plan.problem().base().demand().id(point.getAsInt()) : "";
  }

  /** Returns the sum of weight × distance. */
  public static double travel(MultiSiteSolution plan) {
    return plan.sites().stream().mapToDouble(PlannedSite::cost).sum();
  }

  /** Returns the weighted mean distance of the points that have a route. */
  public static double meanDistance(MultiSiteSolution plan) {
    double weight = plan.sites().stream().mapToDouble(PlannedSite::weight).sum();
    return weight > 0 ? travel(plan) / weight : 0;
  }

  /** Returns the greatest distance of a point that has weight. */
  public static double farthest(MultiSiteSolution plan) {
    return plan.sites().stream().mapToDouble(PlannedSite::farthest).max().orElse(0);
  }

  /** Returns the most that a better plan could save, as a share of this one's cost. */
  public static double gap(MultiSiteSolution plan) {
    return plan.status() == Status.OPTIMAL ? 0 : 1 - plan.lowerBound() / plan.cost();
  }

  /** Returns where new sites were sought, such as "among 12 candidates". */
  public static String scope(MultiSiteProblem asked) {
    String allowed = asked.base().isRestricted() ? " on the allowed ground" : "";
    if (asked.hasFreeSites()) {
      boolean onRoads = asked.base().territory().network().isPresent();
      // Only with capacities could two sites at one place do better than one.
      String places =
          "at junctions or where points join the roads"
              + (asked.hasCapacities() ? " (one at each)" : "");
      return ((onRoads ? places : "") + allowed).strip();
    }
    if (asked.choosesAmongDemand()) {
      return "among the demand's own places" + allowed;
    }
    return "among "
        + (asked.base().isRestricted()
            ? "the allowed candidates"
            : Text.count(asked.candidates().size(), "candidate"));
  }

  /** Returns a title, such as "2 new sites and 1 existing for 40 customers". */
  public static String headline(MultiSiteSolution plan) {
    int existing = plan.sites().size() - plan.count();
    String sites =
        plan.count() == 0
            ? (plan.problem().count().most() == 0
                ? Text.count(existing, "given site")
                : "No new site, and " + existing + " existing,")
            : Text.count(plan.count(), "new site")
                + (existing > 0 ? " and " + existing + " existing" : "");
    return sites + " for " + Text.count(plan.problem().base().demand().size(), "customer");
  }

  /**
   * Returns what is proven about a plan. One of a range's alternatives has its own count's bound.
   */
  public static String proof(MultiSiteSolution plan) {
    SiteCount count = plan.problem().count();
    if (count.most() == 0) {
      return "No site was sought. These are the figures of the sites that were given.";
    }
    if (plan.count() == 0 && !count.isAny() && plan.alternatives().isEmpty()) {
      return count.isFewest()
          ? "The existing sites meet the limits."
          : "These are the figures of the existing sites alone.";
    }
    String sites =
        count.isAny()
            ? "any number of new sites"
            : plan.alternatives().isEmpty()
                ? Text.count(plan.count(), "new site")
                : count + " new sites";
    String rival = ("plan with " + sites + " " + scope(plan.problem())).strip();
    if (plan.status() == Status.OPTIMAL) {
      return "It is proven that no %s does better%s."
          .formatted(
              rival, count.isFewest() ? ", and that fewer sites cannot meet the limits" : "");
    }
    String stopped = plan.status() == Status.STOPPED ? "A limit ended the search early. " : "";
    if (plan.lowerBound() <= 0) {
      return stopped
          + "This is the best plan found. It is not known how much better another could be.";
    }
    BigDecimal percent =
        BigDecimal.valueOf(100 * gap(plan)).round(new MathContext(2, RoundingMode.CEILING));
    return stopped
        + "This is the best plan found. It is proven that no %s does better by more than %s%%."
            .formatted(rival, Text.plain(percent));
  }

  /** Returns what a report calls the objective's value, which is a cost only for the sum. */
  public static String objectiveName(MultiSiteProblem asked) {
    return switch (asked.objective()) {
      case SUM -> "Cost";
      case MAX -> "Farthest trip";
      case COVER -> "Weight beyond " + distance(asked, asked.maxDistance().orElseThrow(), 9);
    };
  }

  private static String costMeaning(MultiSiteProblem asked) {
    return switch (asked.objective()) {
      case SUM ->
          "weight × %s, summed over the customers%s"
              .formatted(
                  unit(asked).orElse("distance"),
                  hasSiteCosts(asked) ? ", plus the costs of the new sites" : "");
      case MAX ->
          "the greatest distance to a customer"
              + unit(asked).map(unit -> ", in " + unit).orElse("");
      case COVER ->
          "the weight that is further than "
              + distance(asked, asked.maxDistance().orElseThrow(), 9)
              + " from its site";
    };
  }

  private static boolean hasSiteCosts(MultiSiteProblem asked) {
    return asked.siteCost() > 0 || asked.candidates().stream().anyMatch(site -> site.cost() > 0);
  }

  /** Returns the question, as labels with their text or number. */
  public static Map<String, Object> question(MultiSiteProblem asked) {
    Problem problem = asked.base();
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("Customers", problem.demand().size());
    facts.put("Total weight", problem.demand().totalWeight());
    facts.put("Travel", travelModel(asked));
    facts.put(asked.objective() == Objective.SUM ? "Cost" : "To be least", costMeaning(asked));
    if (asked.count().most() > 0) {
      facts.put(
          "New sites",
          count(asked.count())
              + ", "
              + (scope(asked).isEmpty() ? "free to go anywhere" : scope(asked)));
    }
    putIf(!asked.existing().isEmpty(), "Existing sites", asked.existing().size(), facts);
    putIf(asked.siteCost() > 0, "Cost of each new site", asked.siteCost(), facts);
    asked.capacity().ifPresent(capacity -> facts.put("Capacity of a site", capacity));
    putIf(asked.hasCapacities(), "Customers may be split", asked.splits() ? "yes" : "no", facts);
    asked
        .maxDistance()
        .ifPresent(
            it ->
                facts.put(
                    "Maximum distance" + unit(asked).map(unit -> ", " + unit).orElse(""), it));
    putIf(
        !problem.allowedAreas().isEmpty(),
        "New sites within",
        names(problem.allowedAreas()),
        facts);
    putIf(
        !problem.avoidedAreas().isEmpty(),
        "New sites outside",
        names(problem.avoidedAreas()),
        facts);
    problem.territory().network().ifPresent(network -> facts.put("Credit", network.credit()));
    return facts;
  }

  private static void putIf(
      boolean applies, String label, Object value, Map<String, Object> facts) {
    if (applies) {
      facts.put(label, value);
    }
  }

  private static String names(List<Area> areas) {
    return Text.list(areas.stream().map(Area::name).distinct().toList());
  }

  private static String count(SiteCount count) {
    if (count.isAny() || count.isFewest()) {
      return count.isAny() ? "the number that costs least" : "the fewest that meet the limits";
    }
    return count.isRange()
        ? "from %d to %d".formatted(count.least(), count.most())
        : count.toString();
  }

  private static String travelModel(MultiSiteProblem asked) {
    Problem problem = asked.base();
    if (asked.distances().isPresent()) {
      return "from a table of distances, in " + unit(asked).orElse("its own unit");
    }
    if (problem.territory().zones().isEmpty()
        && problem.territory().normIn(Region.PLANE).equals(Optional.of(Norm.lp(2)))) {
      return problem.isGeodesic() ? "in straight lines over the Earth" : "in straight lines";
    }
    return problem.territory().toString();
  }
}
