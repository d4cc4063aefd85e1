package io.gatepoint.core.multisite;

import io.gatepoint.api.Facility;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.Side;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A site with the whole cost and the capacity that it has in a problem.
 *
 * @param bank the side that it is on if its place is on a barrier
 */
record Site(Facility facility, Side bank) {
  /** Returns a free site, which gets its id once the plan is known. */
  static Site free(MultiSiteProblem problem, Position position) {
    return of(problem, Facility.of("", position.place()), false, position.bank());
  }

  static Site of(MultiSiteProblem problem, Facility given, boolean isExisting, Side bank) {
    Facility costed = given.withCost(isExisting ? 0 : given.cost() + problem.siteCost());
    boolean takesDefault = given.capacity().isEmpty() && problem.capacity().isPresent();
    return new Site(
        takesDefault ? costed.withCapacity(problem.capacity().getAsDouble()) : costed, bank);
  }

  /** Returns the problem's existing sites and free ones, at these positions. */
  static List<Site> at(MultiSiteProblem problem, List<Position> positions) {
    List<Facility> existing = problem.existing();
    return IntStream.range(0, positions.size())
        .mapToObj(
            k ->
                k < existing.size()
                    ? of(problem, existing.get(k), true, positions.get(k).bank())
                    : free(problem, positions.get(k)))
        .toList();
  }

  static List<Facility> withoutCapacities(List<Facility> existing) {
    return existing.stream().map(site -> Facility.of(site.id(), site.place())).toList();
  }

  Site withoutCapacity() {
    return new Site(Facility.of(facility.id(), facility.place()).withCost(facility.cost()), bank);
  }

  Position position() {
    return new Position(facility.place(), bank);
  }

  double capacity() {
    return facility.capacity().orElse(Double.POSITIVE_INFINITY);
  }
}
