package io.gatepoint.api;

import io.gatepoint.api.internal.Degrees;

/** What a point's two numbers mean. Later releases may add systems. */
public final class CoordinateSystem {
  /** x and y on a plane, in any one unit of length. */
  public static final CoordinateSystem PLANE = new CoordinateSystem("plane coordinates");

  /**
   * WGS84 longitude (x) and latitude (y) in degrees, with distances in km. Solving in them takes
   * {@code io.gatepoint:gatepoint-geo}.
   */
  public static final CoordinateSystem LON_LAT = new CoordinateSystem("longitude and latitude");

  private final String name;

  private CoordinateSystem(String name) {
    this.name = name;
  }

  /** Returns whether points are longitudes and latitudes. */
  public boolean isGeographic() {
    return equals(LON_LAT);
  }

  /**
   * Returns a point if it is one in these coordinates.
   *
   * @param what how a message calls the point, as in "The site"
   * @throws InvalidInputException if it is not
   */
  public Point require(Point point, String what) {
    if (isGeographic() && !Degrees.fit(point.x(), point.y())) {
      throw Numbers.notDegrees(point, what);
    }
    Numbers.requireInRange(point, what);
    return point;
  }

  @Override
  public String toString() {
    return name;
  }
}
