package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.CustomTerritory;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.PreparedTerritory;
import io.gatepoint.api.Problem;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.Region;
import io.gatepoint.api.Route;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import org.junit.jupiter.api.Test;

/** A new kind of territory is one class. */
class CustomTerritoryTest {
  private static final Gatepoint GATEPOINT = Gatepoint.builder().strict(true).build();

  /** Open country in a west wind: a trip costs its length, less a share of its way eastwards. */
  private static class Windy extends CustomTerritory {
    private final double wind;

    Windy(double wind) {
      this.wind = wind;
    }

    @Override
    public void distances(
        Demand points, Point site, double[] distances, double[] slopeX, double[] slopeY) {
      for (int i = 0; i < points.size(); i++) {
        double dx = site.x() - points.x(i);
        double dy = site.y() - points.y(i);
        double length = Math.hypot(dx, dy);
        distances[i] = length - wind * dx;
        slopeX[i] = (length == 0 ? 0 : dx / length) - wind;
        slopeY[i] = length == 0 ? 0 : dy / length;
      }
    }

    @Override
    protected boolean isConvex() {
      return true;
    }

    @Override
    public double leastUnitCost() {
      return 1 - wind;
    }

    @Override
    public String toString() {
      return "a west wind";
    }
  }

  /** For (0, ±1) the cost is 2·(√(x² + 1) − 0.6·x), which is least at x = 0.75, where it is 1.6. */
  private static final Demand PAIR = Demand.of(new double[] {0, 0}, new double[] {1, -1});

  @Test
  void theBundledSolversProveItsBestSite() {
    Solution best = GATEPOINT.solve(Problem.of(PAIR, new Windy(0.6)));

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.cost()).isCloseTo(1.6, within(1e-9));
    assertThat(best.site().distanceTo(new Point(0.75, 0))).isLessThan(1e-4);
    assertThat(best.routes().stream().mapToDouble(Route::distance).sum())
        .isCloseTo(best.cost(), within(1e-12));
  }

  @Test
  void itHasCostsRoutesAndBulkDistancesInAnyCoordinates() {
    Problem problem = Problem.of(PAIR, new Windy(0.5), CoordinateSystem.LON_LAT);
    PreparedTerritory prepared = GATEPOINT.prepare(problem);
    double[] distances = new double[2];

    prepared.distances(new Point(0, 4), distances);

    assertThat(distances).containsExactly(3, 5);
    assertThat(prepared.route(new Point(0, 0), new Point(4, 3)).distance()).isEqualTo(3);
    assertThat(prepared.route(new Point(4, 3), new Point(0, 0)).distance()).isEqualTo(7);
  }

  @Test
  void oneThatIsNotConvexNeedsASolverOfItsOwn() {
    Problem problem =
        Problem.of(
            PAIR,
            new Windy(0.6) {
              @Override
              protected boolean isConvex() {
                return false;
              }
            });
    Gatepoint withSolver =
        Gatepoint.builder().add(Providers.lazySolver("mine", Region.PLANE)).build();

    assertThatThrownBy(() -> GATEPOINT.solve(problem))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("No region solver", "a west wind");
    assertThat(withSolver.solve(problem).status()).isEqualTo(Status.BEST_FOUND);
  }

  @Test
  void itsFailureIsItsOwnAndNoSolvers() {
    Territory broken =
        new Windy(0.6) {
          @Override
          public void distances(Demand points, Point site, double[] d, double[] x, double[] y) {
            throw new IllegalStateException("no forecast");
          }
        };

    assertThatThrownBy(() -> Gatepoint.create().solve(Problem.of(PAIR, broken)))
        .isInstanceOf(ProviderException.class)
        .hasMessageContainingAll("territory 'a west wind'", "no forecast");
  }

  @Test
  void aSlopeThatIsNotANumberIsBlamedOnTheTerritory() {
    Windy careless =
        new Windy(0.6) {
          @Override
          public void distances(
              Demand points, Point site, double[] distances, double[] slopeX, double[] slopeY) {
            super.distances(points, site, distances, slopeX, slopeY);
            slopeX[0] = Double.NaN;
          }
        };

    assertThatThrownBy(() -> Gatepoint.create().solve(Problem.of(PAIR, careless)))
        .hasMessageStartingWith("The territory 'a west wind' gave no finite slope");
  }
}
