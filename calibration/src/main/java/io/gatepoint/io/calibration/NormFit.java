package io.gatepoint.io.calibration;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Fits the exponents, factors and angles of one or more norms to trips whose legs are known. The
 * loss is Cauchy's, on the logarithm of driven over predicted, so that a driver who went astray
 * hardly pulls at all.
 */
final class NormFit {
  /** A trip's displacement in each norm in turn, and what was driven. */
  record Sample(List<Point> legs, double driven) {}

  /** Errors beyond this count for less and less. */
  private static final double TYPICAL_ERROR = 0.1;

  /** ℓp turned by 45° is much like an ℓq beyond 2, which must fit this much better to be chosen. */
  private static final double CLEARLY_BETTER = 0.97;

  private static final int PARAMETERS = 3;
  private static final double[] FIRST_STEPS = {0.05, 0.05, 5};
  private static final int MOST_STEPS = 400;

  private final List<Sample> samples;

  NormFit(List<Sample> samples) {
    this.samples = samples;
  }

  /** Fits one norm to straight trips, starting from the best of a coarse set of angles. */
  static LpNorm single(List<Trip> trips) {
    NormFit fit =
        new NormFit(
            trips.stream().map(t -> new Sample(List.of(t.displacement()), t.driven())).toList());
    List<LpNorm> gridLike = fit.refine(List.of(fit.bestAngle(1.4, trips)));
    List<LpNorm> squareLike = fit.refine(List.of(fit.bestAngle(4, trips)));
    boolean beyondTwo = fit.loss(squareLike) < CLEARLY_BETTER * fit.loss(gridLike);
    LpNorm best = (beyondTwo ? squareLike : gridLike).get(0);
    return Double.isInfinite(best.exponent()) ? asGrid(best) : best;
  }

  private static LpNorm asGrid(LpNorm square) {
    return Norm.lp(1).scaled(square.factor() / Math.sqrt(2)).turned(square.angle() + 45);
  }

  private LpNorm bestAngle(double exponent, List<Trip> trips) {
    return IntStream.range(0, 9)
        .mapToObj(step -> withMedianFactor(Norm.lp(exponent).turned(10.0 * step), trips))
        .min(Comparator.comparingDouble(norm -> loss(List.of(norm))))
        .orElseThrow();
  }

  private static LpNorm withMedianFactor(LpNorm norm, List<Trip> trips) {
    return norm.scaled(Trip.median(trips, t -> t.driven() / t.lengthIn(norm)));
  }

  /** Improves the norms together by Nelder and Mead's method. */
  List<LpNorm> refine(List<LpNorm> start) {
    double[] guess = new double[PARAMETERS * start.size()];
    double[] steps = new double[guess.length];
    for (int i = 0; i < start.size(); i++) {
      LpNorm norm = start.get(i);
      double[] own = {1 / norm.exponent(), Math.log(norm.factor()), norm.angle()};
      System.arraycopy(own, 0, guess, PARAMETERS * i, PARAMETERS);
      System.arraycopy(FIRST_STEPS, 0, steps, PARAMETERS * i, PARAMETERS);
    }
    SimplexOptimizer optimizer =
        new SimplexOptimizer(new SimpleValueChecker(1e-7, 0, MOST_STEPS * start.size()));
    return toNorms(
        optimizer
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(point -> loss(toNorms(point))),
                GoalType.MINIMIZE,
                new InitialGuess(guess),
                new NelderMeadSimplex(steps))
            .getPoint());
  }

  /** The parameters are 1/p, the factor's logarithm and the angle. 1/p is folded into [0, 1]. */
  private static List<LpNorm> toNorms(double[] point) {
    List<LpNorm> norms = new ArrayList<>();
    for (int i = 0; i < point.length; i += PARAMETERS) {
      double inverse = Math.abs(Math.IEEEremainder(point[i], 2));
      double exponent = inverse < 0.01 ? Double.POSITIVE_INFINITY : 1 / inverse;
      double factor = Math.exp(Math.max(-45, Math.min(45, point[i + 1])));
      norms.add(Norm.lp(exponent).scaled(factor).turned(point[i + 2]));
    }
    return norms;
  }

  private double loss(List<LpNorm> norms) {
    double sum = 0;
    for (Sample sample : samples) {
      double predicted = 0;
      for (int i = 0; i < norms.size(); i++) {
        Point leg = sample.legs().get(i);
        predicted += norms.get(i).length(leg.x(), leg.y());
      }
      double error = Math.log(sample.driven() / predicted);
      sum += Math.log1p(error * error / (TYPICAL_ERROR * TYPICAL_ERROR));
    }
    return sum;
  }

  /** Returns the norm with no more digits than a fit can bear out, and an angle below 90°. */
  static LpNorm rounded(LpNorm norm) {
    double p = Double.isInfinite(norm.exponent()) ? norm.exponent() : round(norm.exponent(), 3);
    double angle = p == 2 ? 0 : Math.floorMod(Math.round(10 * norm.angle()), 900) / 10.0;
    return Norm.lp(p).scaled(round(norm.factor(), 4)).turned(angle);
  }

  static double round(double value, int digits) {
    return Double.parseDouble(Text.rounded(value, digits));
  }
}
