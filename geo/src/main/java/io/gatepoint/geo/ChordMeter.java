package io.gatepoint.geo;

import io.gatepoint.api.Legs;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.DistanceMeter;

/**
 * Geodesic distances from the chords through the Earth, a hundred times faster than the geodesics.
 *
 * <p>A chord c on a circle of radius R spans the arc 2R·asin(c/2R). With the ellipsoid's own radius
 * of curvature along the chord, that is close to the geodesic. With its widest radius it is never
 * longer, because the ellipsoid holds every such arc between two of its points; and it is convex in
 * either end's position in space, which gives the tangents. With its tightest it is never shorter.
 */
final class ChordMeter implements DistanceMeter {
  /** Beyond a third of the way round the Earth, the lower bound goes on at this slope. */
  static final double STEEPEST = 2;

  private static final double SINE_AT_STEEPEST = Math.sqrt(1 - 1 / (STEEPEST * STEEPEST));

  /** Up to this sine, the first five terms of the arcsine's series are good to 3e-9. */
  private static final double SERIES_REACH = 0.2;

  /** The square of the equatorial radius over the polar. */
  private static final double STRETCH = 1 / (SphereChart.SQUASH * SphereChart.SQUASH);

  /** In km: what rounding may do to a chord between positions thousands of km from the centre. */
  private static final double ROUNDING = 1e-11;

  /** In km. Up to this distance, the arcs on the widest and tightest radii differ as below. */
  private static final double CEILING_REACH = 9000;

  private static final double SPREAD_PER_SQUARED_ARC = 0.002;

  private final SphereChart chart;
  private final double[] positions;
  private final double factor;

  /** The site's position in space, and its derivatives along x and y. */
  private final double[] site = new double[9];

  private Legs legs = new Legs(0);

  ChordMeter(SphereChart chart, double[] positions, double factor) {
    this.chart = chart;
    this.positions = positions;
    this.factor = factor;
  }

  /** Leaves each chord's length and gradient in the batch, and its rise along the axis as dx. */
  private void measureChords(int[] points, int count, double x, double y) {
    legs = legs.withSize(count);
    chart.toSpace(x, y, site);
    for (int k = 0; k < count; k++) {
      double dx = site[0] - positions[3 * points[k]];
      double dy = site[1] - positions[3 * points[k] + 1];
      double dz = site[2] - positions[3 * points[k] + 2];
      double chord = Math.sqrt(dx * dx + dy * dy + dz * dz);
      double inverse = 1 / (chord + ROUNDING);
      legs.length()[k] = chord;
      legs.dx()[k] = dz * inverse;
      legs.gradientX()[k] = (dx * site[3] + dy * site[4] + dz * site[5]) * inverse;
      legs.gradientY()[k] = (dx * site[6] + dy * site[7] + dz * site[8]) * inverse;
    }
  }

  @Override
  public Legs measure(int[] points, int count, double x, double y) {
    measureChords(points, count, x, y);
    for (int k = 0; k < count; k++) {
      // The normal curvature along the chord, at about the height of its middle, in units of 1/a.
      double rise = legs.dx()[k];
      double height = (site[2] - rise * legs.length()[k] / 2) / Earth.EQUATORIAL;
      double flattening = (STRETCH - 1) * STRETCH * height * height;
      double curvature =
          (1 + (STRETCH - 1) * rise * rise) * (1 - flattening * (0.5 - 0.375 * flattening));
      toArc(k, curvature / (2 * Earth.EQUATORIAL), 0);
    }
    return legs;
  }

  @Override
  public Legs tangents(
      int way, Side side, int[] points, int count, double x, double y, double radius) {
    measureChords(points, count, x, y);
    for (int k = 0; k < count; k++) {
      toArc(k, 1 / (2 * Earth.WIDEST_RADIUS), SphereChart.BENDING * radius * radius + 2 * ROUNDING);
    }
    return legs;
  }

  /** Turns a chord, less an allowance, into its arc on a circle with this inverse diameter. */
  private void toArc(int k, double inverseDiameter, double allowance) {
    double chord = legs.length()[k];
    double sine = chord * inverseDiameter;
    double arc;
    double slope;
    if (sine < SERIES_REACH) {
      double s = sine * sine;
      arc = chord * (1 + s * (1.0 / 6 + s * (3.0 / 40 + s * (15.0 / 336 + s * 35.0 / 1152))));
      slope = 1 + s * (1.0 / 2 + s * (3.0 / 8 + s * (15.0 / 48 + s * 35.0 / 128)));
    } else {
      double capped = Math.min(sine, SINE_AT_STEEPEST);
      slope = 1 / Math.sqrt(1 - capped * capped);
      arc = (Math.asin(capped) + slope * (sine - capped)) / inverseDiameter;
    }
    legs.length()[k] = factor * (arc - slope * allowance);
    legs.gradientX()[k] *= factor * slope;
    legs.gradientY()[k] *= factor * slope;
  }

  @Override
  public double ceiling(double tangent, double radius) {
    double arc =
        tangent / factor + STEEPEST * (SphereChart.BENDING * radius * radius + 4 * ROUNDING);
    double angle = arc / Earth.TIGHTEST_RADIUS;
    return arc > CEILING_REACH
        ? Double.POSITIVE_INFINITY
        : factor * (arc * (1 + SPREAD_PER_SQUARED_ARC * angle * angle) + radius);
  }
}
