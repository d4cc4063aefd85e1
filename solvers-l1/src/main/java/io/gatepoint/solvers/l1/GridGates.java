package io.gatepoint.solvers.l1;

import io.gatepoint.api.Legs;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.Gates;
import io.gatepoint.api.spi.Trips;
import io.gatepoint.solvers.general.NormAxes;
import io.gatepoint.solvers.general.gates.Ray;
import java.util.Arrays;

/**
 * The closed form for gates between an ℓ1 norm and any other. The ℓ1 side is a <em>grid</em>, and
 * its two axes are its <em>streets</em>.
 *
 * <p>Let w be the x that the leg on the grid covers. Its length has three straight pieces, with
 * slopes −c, σ and c, that meet where the leg follows a street. By Snell's law the best w is on a
 * street, or else the other leg has one of those three slopes; so w is a median of five numbers.
 */
final class GridGates implements Gates {
  /** Stands for an infinite run; unlike infinity, it gives 0 when multiplied by a height of 0. */
  private static final double FAR = 1e100;

  private static final double ROUNDING = 4e-15;

  private final NormAxes grid;
  private final double factor;
  private final Norm other;
  private final boolean siteOnGrid;

  /** The grid norm's gradient between the two streets is (σ, topY). */
  private final double sigma;

  private final double topY;

  /** How far the slope can fall below σ (negative) and rise above it. */
  private final double fall;

  private final double rise;

  /** The runs, for a unit of height, of the two streets. */
  private final double leftStreet;

  private final double rightStreet;
  private final OtherLeg leftwards;
  private final OtherLeg between;
  private final OtherLeg rightwards;

  /** The other leg at a fixed slope. If its norm has no such slope, it lies infinitely flat. */
  private record OtherLeg(double run, double beyond, double slopeY) {
    static OtherLeg withSlope(Norm norm, double slope) {
      Ray ray = Ray.withSlope(norm, slope);
      double beyond = Math.abs(slope) >= norm.length(1, 0) ? Math.copySign(FAR * FAR, slope) : 0;
      return new OtherLeg(ray.run(), beyond, ray.slopeY());
    }
  }

  GridGates(LpNorm l1, Norm other, boolean siteOnGrid) {
    grid = NormAxes.turned(l1.angle());
    factor = l1.factor();
    this.other = other;
    this.siteOnGrid = siteOnGrid;
    // The gradients are the diagonals of the grid, and the first axis is within 45° of x.
    double c = factor * (grid.cos() + Math.abs(grid.sin()));
    double difference = factor * (grid.cos() - Math.abs(grid.sin()));
    double sign = grid.sin() < 0 ? -1 : 1;
    double sideY = -sign * difference;
    sigma = sign * difference;
    topY = c;
    // A street within rounding of the line never meets it.
    fall = c + sigma > ROUNDING * c ? -(c + sigma) : 0;
    rise = c - sigma > ROUNDING * c ? c - sigma : 0;
    leftStreet = fall == 0 ? -FAR : (topY + sideY) / fall;
    rightStreet = rise == 0 ? FAR : (topY - sideY) / rise;
    leftwards = OtherLeg.withSlope(other, -c);
    between = OtherLeg.withSlope(other, sigma);
    rightwards = OtherLeg.withSlope(other, c);
  }

  @Override
  public double gate(double offset, double depth, double height) {
    return siteOnGrid ? -gridRun(offset, height, depth) : offset + gridRun(offset, depth, height);
  }

  private double gridRun(double offset, double onGrid, double offGrid) {
    double w = Math.max(rightStreet * onGrid, remainder(rightwards, offset, offGrid));
    w = Math.max(leftStreet * onGrid, Math.min(remainder(between, offset, offGrid), w));
    return Math.min(remainder(leftwards, offset, offGrid), w);
  }

  private static double remainder(OtherLeg leg, double offset, double offGrid) {
    return -leg.beyond() - offset - leg.run() * offGrid;
  }

  // From here on the same formula is spread over short loops, which the JIT compiler vectorises.
  // They have no branches: a difference times MAX_VALUE, then clamped, selects by its sign.
  @Override
  public void cross(Trips trips) {
    int n = trips.size();
    Legs legs = trips.lastLegs();
    double[] offset = trips.offset();
    double[] onGrid = trips.scratch(0);
    double[] offGrid = legs.dy();
    double[] w = trips.scratch(1);
    Arrays.fill(siteOnGrid ? onGrid : offGrid, 0, n, trips.height());
    System.arraycopy(trips.depth(), 0, siteOnGrid ? offGrid : onGrid, 0, n);
    findGridRuns(offset, onGrid, offGrid, w, n);
    placeGates(offset, w, legs.dx(), trips.gate(), n);
    legs.resize(n);
    other.measure(legs);
    addGridLegs(w, onGrid, legs.length(), trips.length(), n);
    double[] below = trips.scratch(2);
    double[] above = trips.scratch(3);
    slopeAtStreet(legs.gradientX(), w, onGrid, leftStreet, fall, 0, below, n);
    slopeAtStreet(legs.gradientX(), w, onGrid, rightStreet, 0, rise, above, n);
    combine(below, 1, above, 1, sigma, trips.gradientX(), n);
    if (siteOnGrid) {
      combine(below, -leftStreet, above, -rightStreet, topY, trips.gradientY(), n);
    } else {
      double perFall = fall == 0 ? 0 : (leftwards.slopeY() - between.slopeY()) / fall;
      double perRise = rise == 0 ? 0 : (rightwards.slopeY() - between.slopeY()) / rise;
      combine(below, perFall, above, perRise, between.slopeY(), trips.gradientY(), n);
      keepOwnGradient(legs, below, above, trips.gradientY(), n);
    }
  }

  private void findGridRuns(double[] offset, double[] onGrid, double[] offGrid, double[] w, int n) {
    for (int i = 0; i < n; i++) {
      w[i] = Math.max(rightStreet * onGrid[i], remainder(rightwards, offset[i], offGrid[i]));
    }
    for (int i = 0; i < n; i++) {
      double capped = Math.min(remainder(between, offset[i], offGrid[i]), w[i]);
      w[i] = Math.max(leftStreet * onGrid[i], capped);
    }
    for (int i = 0; i < n; i++) {
      w[i] = Math.min(remainder(leftwards, offset[i], offGrid[i]), w[i]);
    }
  }

  private void placeGates(double[] offset, double[] w, double[] otherRun, double[] gate, int n) {
    combine(offset, -1, w, -1, 0, otherRun, n);
    combine(offset, siteOnGrid ? 0 : 1, w, siteOnGrid ? -1 : 1, 0, gate, n);
  }

  private void addGridLegs(double[] w, double[] h, double[] otherLength, double[] length, int n) {
    double cos = factor * grid.cos();
    double sin = factor * grid.sin();
    for (int i = 0; i < n; i++) {
      length[i] = otherLength[i] + Math.abs(cos * w[i] + sin * h[i]);
    }
    for (int i = 0; i < n; i++) {
      length[i] += Math.abs(cos * h[i] - sin * w[i]);
    }
  }

  /**
   * One street's part of the Snell slope, less σ: {@code least} left of the street, {@code most}
   * right of it, and on it the other leg's own slope within that range.
   */
  private void slopeAtStreet(
      double[] own,
      double[] w,
      double[] h,
      double street,
      double least,
      double most,
      double[] out,
      int n) {
    for (int i = 0; i < n; i++) {
      double pushed = own[i] - sigma + (w[i] - street * h[i]) * Double.MAX_VALUE;
      out[i] = Math.max(least, Math.min(most, pushed));
    }
  }

  /** Where the Snell slope is the last leg's own, so is the rest of the gradient. */
  private void keepOwnGradient(Legs legs, double[] below, double[] above, double[] slopeY, int n) {
    double[] ownX = legs.gradientX();
    double[] ownY = legs.gradientY();
    for (int i = 0; i < n; i++) {
      double differs = Math.abs(ownX[i] - sigma - (below[i] + above[i])) * Double.MAX_VALUE;
      slopeY[i] = ownY[i] + Math.min(1, differs) * (slopeY[i] - ownY[i]);
    }
  }

  private static void combine(
      double[] a, double timesA, double[] b, double timesB, double plus, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = plus + (timesA * a[i] + timesB * b[i]);
    }
  }
}
