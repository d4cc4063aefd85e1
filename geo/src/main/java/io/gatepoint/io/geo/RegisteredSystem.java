package io.gatepoint.io.geo;

import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Degrees;
import java.util.Optional;
import java.util.regex.Pattern;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.io.Proj4FileReader;

/** One entry of Proj4J's registry. No other class names Proj4J, so it is loaded only on demand. */
final class RegisteredSystem {
  /** NAD27 needs grids that Proj4J lacks. This is the mean shift for the contiguous states. */
  private static final String NAD27 = "+ellps=clrk66 +towgs84=-8,160,176";

  /** Earth-centred systems, and those that Proj4J 1.4.1 puts kilometres from where PROJ does. */
  private static final Pattern UNSOUND =
      Pattern.compile(
          "proj=(geocent|poly)|proj=merc.*lat_ts=-?[1-9]|proj=(cass|omerc).*(to_meter|pm=)"
              + "|proj=omerc(?!.*no_uoff).*gamma=53|pm=\\d");

  /** Entries whose parameters in this registry put points kilometres from where PROJ's do. */
  private static final Pattern MISDEFINED = Pattern.compile("EPSG:(3140|397[345]|6871|2659[12])");

  /** In metres: a point that does not come back within this is where the formulas have failed. */
  private static final double ROUND_TRIP = 100;

  private static final double METRES_PER_DEGREE = 111_320;

  private final CoordinateReferenceSystem system;
  private final CoordinateTransform toWgs84;
  private final CoordinateTransform fromWgs84;

  /** Degrees in one of its angles: the French systems on the Paris meridian count in grads. */
  private final double angleUnit;

  private RegisteredSystem(CRSFactory factory, CoordinateReferenceSystem system) {
    CoordinateReferenceSystem wgs84 =
        factory.createFromParameters("WGS84", "+proj=longlat +datum=WGS84");
    this.system = system;
    this.toWgs84 = new BasicCoordinateTransform(system, wgs84);
    this.fromWgs84 = new BasicCoordinateTransform(wgs84, system);
    this.angleUnit = isGeographic() && system.getParameterString().contains("+pm=paris") ? 0.9 : 1;
  }

  static Optional<RegisteredSystem> find(String name) {
    try {
      String[] entry = new Proj4FileReader().getParameters(name);
      String parameters = entry == null ? "" : String.join(" ", entry);
      if (entry == null
          || MISDEFINED.matcher(name).matches()
          || UNSOUND.matcher(parameters).find()) {
        return Optional.empty();
      }
      // Heights play no part, and Proj4J refuses their parameters.
      String flat =
          parameters.replaceAll(" \\+(vunits|geoidgrids)=\\S+", "").replace("+datum=NAD27", NAD27);
      CRSFactory factory = new CRSFactory();
      return Optional.of(new RegisteredSystem(factory, factory.createFromParameters(name, flat)));
    } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  boolean isGeographic() {
    return system.isGeographic();
  }

  boolean isCylindrical() {
    return system.getParameterString().matches(".*\\+proj=(merc|eqc|cea|mill)\\b.*");
  }

  /** Feet of every kind are within a few parts in a million of 0.3048 m. */
  Optional<String> unit() {
    boolean isFeet = Math.abs(unitsPerMetre() * 0.3048 - 1) < 1e-4;
    return Optional.of(isFeet ? "ft" : "m").filter(unit -> isFeet || unitsPerMetre() == 1);
  }

  double unitsPerMetre() {
    return isGeographic() ? 1 / METRES_PER_DEGREE : system.getProjection().getFromMetres();
  }

  Optional<Point> toLonLat(Point point) {
    Point given = new Point(point.x() * angleUnit, point.y() * angleUnit);
    return apply(toWgs84, given)
        .filter(place -> Degrees.fit(place.x(), place.y()))
        .filter(place -> isGeographic() || isCylindrical() || returns(place, given));
  }

  private boolean returns(Point place, Point given) {
    return apply(fromWgs84, place)
        .filter(back -> back.distanceTo(given) <= ROUND_TRIP * unitsPerMetre())
        .isPresent();
  }

  Optional<Point> fromLonLat(Point place) {
    return apply(fromWgs84, new Point(Math.IEEEremainder(place.x(), 360), place.y()))
        .map(point -> new Point(point.x() / angleUnit, point.y() / angleUnit))
        .filter(point -> toLonLat(point).isPresent());
  }

  // Proj4J's transforms keep state between calls.
  private synchronized Optional<Point> apply(CoordinateTransform transform, Point point) {
    try {
      ProjCoordinate result =
          transform.transform(new ProjCoordinate(point.x(), point.y()), new ProjCoordinate());
      return Double.isFinite(result.x + result.y)
          ? Optional.of(new Point(result.x, result.y))
          : Optional.empty();
    } catch (Proj4jException | IllegalStateException e) {
      return Optional.empty();
    }
  }
}
