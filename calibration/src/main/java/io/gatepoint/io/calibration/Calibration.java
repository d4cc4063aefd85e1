package io.gatepoint.io.calibration;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Line;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/**
 * Norms fitted to driven trips, and how well they predict trips that the fit did not see.
 *
 * <p>Trips with a {@link Flaw} are set aside. A fifth of the rest is held out, the same on every
 * run, and at most 20,000 of the others are fitted. An error is the median, over the held-out
 * trips, of |predicted − driven| / driven.
 */
public final class Calibration {
  private static final int MOST_FITTED = 20_000;
  private static final int HELD_OUT_ONE_IN = 5;

  private final Map<Flaw, Integer> setAside;
  private final int fittedTrips;
  private final int heldOutTrips;
  private final List<LpNorm> norms;
  private final double error;
  private final double detourFactor;
  private final double detourError;

  /** Trips drawn at random to fit, and others to test on. */
  private record Draw(List<Trip> fitted, List<Trip> heldOut) {
    static Draw of(List<Trip> trips) {
      List<Trip> shuffled = new ArrayList<>(trips);
      Collections.shuffle(shuffled, new Random(1));
      int held = shuffled.size() / HELD_OUT_ONE_IN;
      int end = Math.min(shuffled.size(), held + MOST_FITTED);
      return new Draw(shuffled.subList(held, end), shuffled.subList(0, held));
    }

    double error(ToDoubleFunction<Trip> model) {
      return Trip.median(heldOut, trip -> Math.abs(model.applyAsDouble(trip) / trip.driven() - 1));
    }
  }

  private Calibration(
      Screening screening, Draw draw, List<LpNorm> norms, ToDoubleFunction<Trip> model) {
    double factor = NormFit.round(Trip.median(draw.fitted(), Trip::detour), 4);
    this.setAside = screening.setAside();
    this.fittedTrips = draw.fitted().size();
    this.heldOutTrips = draw.heldOut().size();
    this.norms = norms;
    this.error = draw.error(model);
    this.detourFactor = factor;
    this.detourError = draw.error(trip -> factor * trip.straight());
  }

  /**
   * Fits one norm.
   *
   * @throws InvalidInputException if fewer than ten trips are usable
   */
  public static Calibration fit(TripLog log) {
    Screening screening = new Screening(log, Territory.uniform(Norm.lp(1)));
    Draw draw = Draw.of(screening.trips());
    LpNorm norm = NormFit.rounded(NormFit.single(draw.fitted()));
    return new Calibration(screening, draw, List.of(norm), trip -> trip.lengthIn(norm));
  }

  /**
   * Fits a norm to each side of a line, which is in the log's coordinates, under direct routing.
   *
   * @throws InvalidInputException if too few trips are usable, in all or on one side
   */
  public static Calibration fit(TripLog log, Line line, Gatepoint gatepoint) {
    Screening screening = new Screening(log, Territory.split(line, Norm.lp(1), Norm.lp(1)));
    SplitTerritory layout = (SplitTerritory) screening.territory();
    Draw draw = Draw.of(screening.trips());
    List<LpNorm> norms = new SplitFit(gatepoint, layout, draw.fitted()).fit();
    Territory fitted = Territory.split(layout.line(), norms.get(0), norms.get(1));
    return new Calibration(
        screening, draw, norms, trip -> gatepoint.route(fitted, trip.from(), trip.to()).distance());
  }

  /** Returns the one norm, or with a line the left and then the right. */
  public List<LpNorm> norms() {
    return norms;
  }

  /** Returns the norms' error: 0.05 for 5%. */
  public double error() {
    return error;
  }

  /** Returns the usual model for comparison: the median ratio of driven to straight. */
  public double detourFactor() {
    return detourFactor;
  }

  /** Returns the error of that single factor, on the same trips. */
  public double detourError() {
    return detourError;
  }

  /** Returns how many trips were fitted. */
  public int fittedTrips() {
    return fittedTrips;
  }

  /** Returns how many trips the errors were measured on. */
  public int heldOutTrips() {
    return heldOutTrips;
  }

  /** Returns how many trips were set aside, for each reason that occurred. */
  public Map<Flaw, Integer> setAside() {
    return setAside;
  }
}
