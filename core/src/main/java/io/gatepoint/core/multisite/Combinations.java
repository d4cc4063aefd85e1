package io.gatepoint.core.multisite;

import io.gatepoint.api.Facility;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Objective;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.SiteCount;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Refuses, by name, what makes no sense together or is not supported. */
final class Combinations {
  private Combinations() {}

  static void require(MultiSiteProblem problem) {
    requireSensibleCount(problem);
    requireSupportedObjective(problem);
    requireWayToMeasure(problem);
  }

  private static boolean hasSiteCosts(MultiSiteProblem problem) {
    return problem.siteCost() > 0 || problem.candidates().stream().anyMatch(it -> it.cost() > 0);
  }

  private static void requireSensibleCount(MultiSiteProblem problem) {
    SiteCount count = problem.count();
    refuseIf(
        count.isAny() && problem.objective() != Objective.SUM,
        "Any count goes only with the objective sum, which weighs sites against travel; give a count or a range.");
    refuseIf(
        count.isAny() && !hasSiteCosts(problem),
        "Without a site cost, any count means a site at every point; give a site cost, or a range of counts.");
    refuseIf(
        !count.isAny() && !count.isFewest() && count.least() == 0 && problem.existing().isEmpty(),
        "With no new site and no existing one, nobody is served; ask for at least 1, or give the existing sites.");
    refuseIf(
        count.isFewest()
            && problem.maxDistance().isEmpty()
            && !problem.hasCapacities()
            && problem.distances().isEmpty(),
        "The fewest sites need a limit to meet; give a maximum distance or a capacity.");
  }

  private static void requireSupportedObjective(MultiSiteProblem problem) {
    refuseIf(
        problem.objective() != Objective.SUM && hasSiteCosts(problem),
        "Site costs do not go with the objective %s, which has other units; leave out the site cost and the candidates' column of costs."
            .formatted(problem.objective().name().toLowerCase(Locale.ROOT)));
    if (problem.objective() == Objective.COVER) {
      refuseIf(
          problem.maxDistance().isEmpty(),
          "The objective cover needs a maximum distance, within which a point counts as covered; give one.");
      refuseIf(
          problem.count().isFewest(),
          "The fewest sites do not go with the objective cover, which has no limit to meet; use the objective sum to reach every point.");
      refuseIf(
          problem.hasCapacities(),
          "Capacities do not go with the objective cover; leave out the capacity and the sites' column of capacities, or use the objective sum or max.");
    }
  }

  private static void requireWayToMeasure(MultiSiteProblem problem) {
    Problem base = problem.base();
    if (problem.distances().isPresent()) {
      refuseIf(
          !base.territory().normIn(Region.PLANE).equals(Optional.of(Norm.lp(2)))
              || !base.territory().zones().isEmpty(),
          "A distance table does not go with a norm, a line, zones or roads, since it has the distances already; leave out one or the other.");
      refuseIf(
          base.isRestricted()
              && !(base.demand().hasPlaces()
                  && problem.candidates().stream().allMatch(Facility::hasPlace)),
          "Areas for the sites need the coordinates of the demand and the candidates; give them, or leave the areas out.");
      return;
    }
    for (List<Facility> sites : List.of(problem.existing(), problem.candidates())) {
      for (Facility site : sites) {
        if (!site.hasPlace()) {
          throw new InvalidInputException(
                  "The site %s has no coordinates; give them, or a distance table.".formatted(site))
              .withId(site.id());
        }
      }
    }
  }

  private static void refuseIf(boolean isWrong, String message) {
    if (isWrong) {
      throw new InvalidInputException(message);
    }
  }
}
