package com.example.lonlat;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import java.util.Locale;

/** Solves three points on the equator, on both sides of the 180th meridian. */
public final class Main {
  public static void main(String[] args) {
    Demand demand = Demand.of(new double[] {178, 179, -179}, new double[] {0, 0, 0});
    Problem problem = Problem.of(demand, Territory.uniform(Norm.lp(2)), CoordinateSystem.LON_LAT);
    Solution best = Gatepoint.create().solve(problem);

    System.out.printf(
        Locale.ROOT, "%s at %.4f for %.3f km%n", best.status(), best.site().x(), best.cost());
  }
}
