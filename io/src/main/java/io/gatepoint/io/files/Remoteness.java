package io.gatepoint.io.files;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Degrees;
import io.gatepoint.io.geo.Coordinates;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;

/** Finds sites and areas so far from the demand that they were probably misread. */
final class Remoteness {
  /** A place is far at so many times the size of the demand. */
  private static final double FAR = 10;

  /** Another reading is likely if it is this many times nearer, and the place is not near. */
  private static final double NEARER = 4;

  private static final double NEAR = 1.5;

  /** Something that has a name and a box. */
  record Place(String name, Envelope box) {
    static Place of(String name, Point point) {
      return new Place(name, new Envelope(point.x(), point.x(), point.y(), point.y()));
    }
  }

  private final Envelope demand = new Envelope();
  private final Georeference system;

  Remoteness(Demand points, Georeference system) {
    this.system = system;
    for (int i = 0; points.hasPlaces() && i < points.size(); i++) {
      demand.expandToInclude(points.x(i), points.y(i));
    }
  }

  /**
   * Returns a warning if any place would be near with its axes swapped or a sign changed, or if all
   * are far. A few that are only far may well be meant.
   */
  List<String> warnings(String what, List<Place> places) {
    if (demand.getDiameter() == 0 || places.isEmpty()) {
      return List.of();
    }
    for (Place place : places) {
      Optional<String> fault = likelyFault(place.box());
      if (fault.isPresent()) {
        return List.of(
            "%s: %s is far from the demand, and would be near it %s; check that."
                .formatted(what, place.name(), fault.get()));
      }
    }
    if (places.stream().anyMatch(it -> gap(it.box()) <= FAR * demand.getDiameter())) {
      return List.of();
    }
    Place first = places.get(0);
    boolean fitsDegrees = Degrees.fit(first.box().getMaxX(), first.box().getMaxY());
    return List.of(
        "%s: %s far from the demand, in %s. %s"
            .formatted(
                what,
                places.size() == 1 ? first.name() + " is" : "all are",
                system,
                fitsDegrees && system.projected().isPresent()
                    ? "The numbers look like degrees; give them in that system, or give --geographic."
                    : "Check that the coordinates are of that kind."));
  }

  private Optional<String> likelyFault(Envelope box) {
    double gap = gap(box);
    if (gap <= NEAR * demand.getDiameter()) {
      return Optional.empty();
    }
    Predicate<Envelope> isNear =
        other -> gap(other) <= Math.min(gap / NEARER, demand.getDiameter() / 2);
    boolean isGeographic = system.coordinates() == Coordinates.GEOGRAPHIC;
    if (isNear.test(new Envelope(box.getMinY(), box.getMaxY(), box.getMinX(), box.getMaxX()))
        && system.crs().isPresent()) {
      return Optional.of(
          isGeographic
              ? "with its longitude and latitude swapped (the longitude is first unless a header says otherwise)"
              : "with x and y swapped");
    }
    if (isGeographic
        && isNear.test(
            new Envelope(-box.getMinX(), -box.getMaxX(), box.getMinY(), box.getMaxY()))) {
      return Optional.of("with the other sign of its longitude");
    }
    return Optional.of("with the other sign of its latitude")
        .filter(
            any ->
                isGeographic
                    && isNear.test(
                        new Envelope(
                            box.getMinX(), box.getMaxX(), -box.getMinY(), -box.getMaxY())));
  }

  private double gap(Envelope box) {
    double gap = demand.distance(box);
    for (int turn = -360;
        turn <= 360 && system.coordinates() == Coordinates.GEOGRAPHIC;
        turn += 720) {
      gap =
          Math.min(
              gap,
              demand.distance(
                  new Envelope(
                      box.getMinX() + turn, box.getMaxX() + turn, box.getMinY(), box.getMaxY())));
    }
    return gap;
  }
}
