package io.gatepoint.geo;

import io.gatepoint.api.Point;
import net.sf.geographiclib.GeodesicData;

/**
 * The geodesics from one point, as places in its equidistant projection. They agree with
 * GeographicLib's to about 0.1 µm and take a tenth of the time, because nothing here calls a
 * trigonometric function of the platform. Near the opposite point GeographicLib itself answers.
 *
 * <p>It works on Bessel's auxiliary sphere, with the series of Karney's "Algorithms for geodesics"
 * (2013): β is the reduced latitude, σ the arc, α₀ the bearing at the equator, and λ and ω the
 * differences of longitude on the ellipsoid and on the sphere. Newton's method finds ω.
 */
final class GeodesicsFrom {
  private static final double F = Earth.FLATTENING;
  private static final double N = F / (2 - F);

  /** The squares of the first and second eccentricities. */
  private static final double E2 = F * (2 - F);

  private static final double SECOND_E2 = E2 / (1 - E2);

  /** Beyond about 135° of arc Newton's method may find a geodesic that is not the shortest. */
  private static final double LEAST_COSINE = -0.7;

  /**
   * Each step gains five digits, so after one this small, as a share of the arc, no more are
   * needed.
   */
  private static final double LAST_STEP = 1e-9;

  /** On arcs of up to 18° it gains more, and a larger one may be the last. */
  private static final double SHORT_COSINE = 0.95;

  private static final double LAST_SHORT_STEP = 1e-7;

  private static final int MOST_STEPS = 6;

  private final Point centre;
  private final double sinCentre;
  private final double cosCentre;

  GeodesicsFrom(Point centre) {
    this.centre = centre;
    double sin = (1 - F) * Trigonometry.sinDegrees(centre.y());
    double cos = Trigonometry.cosDegrees(centre.y());
    double scale = 1 / Math.sqrt(sin * sin + cos * cos);
    sinCentre = sin * scale;
    cosCentre = cos * scale;
  }

  /** Returns a point's km to the east and to the north. */
  Point project(double longitude, double latitude) {
    double[] place = new double[2];
    project(longitude, latitude, place);
    return new Point(place[0], place[1]);
  }

  /** Writes the same two numbers. */
  void project(double longitude, double latitude, double[] place) {
    double sin = (1 - F) * Trigonometry.sinDegrees(latitude);
    double cos = Trigonometry.cosDegrees(latitude);
    double scale = 1 / Math.sqrt(sin * sin + cos * cos);
    double degrees = longitude - centre.x();
    degrees -= 360 * Trigonometry.nearestWhole(degrees / 360);
    if (solve(sin * scale, cos * scale, degrees, place)) {
      return;
    }
    // Every longitude names the same pole, which must have one place.
    GeodesicData way = Earth.between(centre, cos == 0 ? 0 : longitude, latitude);
    double bearing = Math.toRadians(way.azi1);
    place[0] = way.s12 * Math.sin(bearing);
    place[1] = way.s12 * Math.cos(bearing);
  }

  private boolean solve(double sinB, double cosB, double degrees, double[] place) {
    double sinL = Trigonometry.sinDegrees(degrees);
    double cosL = Trigonometry.cosDegrees(degrees);
    double sines = sinCentre * sinB;
    double cosines = cosCentre * cosB;
    double shift = firstShift(sinL, cosL, sines, cosines);
    double lastStep = sines + cosines * cosL > SHORT_COSINE ? LAST_SHORT_STEP : LAST_STEP;
    double step = Double.POSITIVE_INFINITY;
    double sinArc = 0;
    double length = 0;
    for (int steps = 0; steps <= MOST_STEPS; steps++) {
      double sinShift = Trigonometry.smallSin(shift);
      double cosShift = Trigonometry.smallCos(shift);
      double cosW = cosL * cosShift - sinL * sinShift;
      double east = cosB * (sinL * cosShift + cosL * sinShift);
      double north = cosCentre * sinB - sinCentre * cosB * cosW;
      boolean isDone = Math.abs(step) <= lastStep * sinArc;
      sinArc = Math.sqrt(east * east + north * north);
      double cosArc = sines + cosines * cosW;
      if (cosArc < LEAST_COSINE || sinArc == 0) {
        return false;
      }
      double inverse = 1 / sinArc;
      if (isDone) {
        place[0] = length * east * inverse;
        place[1] = length * north * inverse;
        return true;
      }
      double arc = Trigonometry.angle(sinArc, cosArc);
      double sinA = cosCentre * east * inverse;
      double cos2A = 1 - sinA * sinA;
      // Karney's ε is a multiple of cos²α₀. The mid term is ε·cos 2σ at the middle of the arc.
      double k2 = SECOND_E2 * cos2A;
      double ratio =
          SECOND_E2
              * (0.25
                  + k2
                      * (-0.125
                          + k2
                              * (5.0 / 64
                                  + k2 * (-7.0 / 128 + k2 * (21.0 / 512 - k2 * (33.0 / 1024))))));
      double eps = ratio * cos2A;
      double mid = ratio * (cosArc * cos2A - 2 * sines);
      double miss = F * sinA * longitudeIntegral(arc, sinArc, cosArc, eps, mid) - shift;
      double slope =
          F * (cosines * cosW * arc * inverse + sinA * sinA * (1 - arc * cosArc * inverse));
      step = miss * (1 + slope * (1 + slope));
      shift += step;
      // The line just measured ends a little east or west of the point, by the miss.
      length = length(arc, sinArc, cosArc, eps, mid) + Earth.EQUATORIAL * sinA * miss;
    }
    return false;
  }

  /**
   * Guesses the shift ω − λ, which is about f·sin α₀·σ. Up to some 1,000 km, one step then does.
   */
  private static double firstShift(double sinL, double cosL, double sines, double cosines) {
    double versine = 1 - sines - cosines * cosL;
    double arcOverSine = 1 + versine * (1.0 / 3 + versine * (2.0 / 15));
    double rate = F * cosines * arcOverSine * (1 - (1 - F) / (4 - 2 * F) * SECOND_E2 * sines);
    return rate * sinL * (1 + rate * cosL * (1 + rate));
  }

  /**
   * Karney's I₃ along the arc. The terms are εᵏ·cos 2kσ at its middle, by Chebyshev's recurrence.
   */
  private static double longitudeIntegral(
      double arc, double sin, double cos, double eps, double mid) {
    double mid2 = 2 * mid * mid - eps * eps;
    double mid3 = mid * (2 * mid2 - eps * eps);
    double a3 = 1 - eps * ((1 - N) / 2 + eps * ((2 + N - 3 * N * N) / 8 + eps * (1 + 3 * N) / 16));
    double c1 = (1 - N) / 4 + eps * (1.0 / 8 + eps * (3.0 / 64));
    double c2 = (2 - 3 * N) / 32 + eps * (3.0 / 64);
    double waves = c1 * mid + c2 * mid2 * 2 * cos + 5.0 / 192 * mid3 * (4 * cos * cos - 1);
    return a3 * (arc + 2 * sin * waves);
  }

  /** Karney's I₁ along the arc, in km. */
  private static double length(double arc, double sin, double cos, double eps, double mid) {
    double eps2 = eps * eps;
    double mid2 = 2 * mid * mid - eps2;
    double mid3 = 2 * mid * mid2 - eps2 * mid;
    double mid4 = 2 * mid * mid3 - eps2 * mid2;
    double a1 = 1 + eps * (1 + eps * (1.25 + eps * (1.25 + eps * (81.0 / 64) * (1 + eps))));
    double waves =
        (-0.5 + 3.0 / 16 * eps2) * mid
            + (-1.0 / 16 + eps2 / 32) * mid2 * 2 * cos
            - mid3 * (4 * cos * cos - 1) * (1.0 / 48)
            - 5.0 / 512 * mid4 * cos * (8 * cos * cos - 4);
    return Earth.TIGHTEST_RADIUS * a1 * (arc + 2 * sin * waves);
  }
}
