package io.gatepoint.io.calibration;

import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.api.internal.Degrees;
import io.gatepoint.api.internal.Text;
import io.gatepoint.api.spi.Geodesy;
import io.gatepoint.geo.Wgs84Geodesy;
import io.gatepoint.io.geo.Coordinates;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes a log's trips into the plane, and sets aside and counts those that cannot be right. */
final class Screening {
  private static final int FEWEST_TRIPS = 10;
  private static final double SHORTEST_SHARE = 0.05;
  private static final double WILD_RATIO = 2.5;

  private final Map<Flaw, Integer> setAside = new EnumMap<>(Flaw.class);
  private final Territory territory;
  private final List<Trip> trips = new ArrayList<>();

  /** The territory's norms do not matter; its line, if any, is in the log's coordinates. */
  Screening(TripLog log, Territory layout) {
    List<Trip> logged = new ArrayList<>();
    for (int i = 0; i < log.size(); i++) {
      logged.add(new Trip(log.from(i), log.to(i), log.driven(i)));
    }
    Coordinates kind = log.coordinates();
    remove(logged, Flaw.NO_PLACE, t -> !isPlace(t.from(), kind) || !isPlace(t.to(), kind));
    remove(logged, Flaw.NO_DISTANCE, t -> !(t.driven() > 0 && Double.isFinite(t.driven())));
    requireEnough(logged);
    Geodesy.Projected projected =
        Wgs84Geodesy.inPlane(Problem.of(ends(logged), layout, kind.system()));
    this.territory = projected.problem().territory();
    PlaneProjection plane = projected.projection();
    logged.replaceAll(t -> new Trip(plane.toPlane(t.from()), plane.toPlane(t.to()), t.driven()));
    double shortest = SHORTEST_SHARE * Trip.median(logged, Trip::straight);
    remove(logged, Flaw.ROUND_TRIP, t -> t.straight() <= shortest);
    // The sides may differ in speed by any amount, so a trip is judged among those of its kind.
    Map<Integer, List<Trip>> kinds =
        logged.stream()
            .collect(Collectors.groupingBy(this::kind, TreeMap::new, Collectors.toList()));
    for (List<Trip> alike : kinds.values()) {
      List<Trip> sound = new ArrayList<>(alike);
      double usual = Trip.median(alike, Trip::detour);
      remove(sound, Flaw.WILD, t -> Math.abs(Math.log(t.detour() / usual)) > Math.log(WILD_RATIO));
      trips.addAll(sound);
    }
    requireEnough(trips);
  }

  private static boolean isPlace(Point point, Coordinates kind) {
    return kind == Coordinates.PLANAR
        ? Double.isFinite(point.x()) && Double.isFinite(point.y())
        : Degrees.fit(point.x(), point.y()) && (point.x() != 0 || point.y() != 0);
  }

  private static Demand ends(List<Trip> trips) {
    return Demand.at(trips.stream().flatMap(t -> Stream.of(t.from(), t.to())).toList());
  }

  /** Returns 2 for a trip on the left, −2 on the right, and 0 across the line or without one. */
  int kind(Trip trip) {
    return territory instanceof SplitTerritory split
        ? split.sideOf(trip.from()).sign() + split.sideOf(trip.to()).sign()
        : 0;
  }

  private void remove(List<Trip> from, Flaw flaw, Predicate<Trip> isFlawed) {
    int before = from.size();
    if (from.removeIf(isFlawed)) {
      setAside.merge(flaw, before - from.size(), Integer::sum);
    }
  }

  private void requireEnough(List<Trip> usable) {
    if (usable.size() < FEWEST_TRIPS) {
      String reasons =
          setAside.entrySet().stream()
              .map(entry -> "; " + entry.getValue() + " " + entry.getKey().description())
              .collect(Collectors.joining());
      throw new InvalidInputException(
          "The log has %s%s. Give at least %d, and better some hundreds."
              .formatted(Text.count(usable.size(), "usable trip"), reasons, FEWEST_TRIPS));
    }
  }

  /** Returns the layout in the plane. */
  Territory territory() {
    return territory;
  }

  List<Trip> trips() {
    return trips;
  }

  Map<Flaw, Integer> setAside() {
    return Collections.unmodifiableMap(setAside);
  }
}
