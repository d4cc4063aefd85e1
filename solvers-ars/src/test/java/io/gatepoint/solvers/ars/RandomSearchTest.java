package io.gatepoint.solvers.ars;

import static org.assertj.core.api.Assertions.assertThat;

import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.solvers.fixtures.RecordingSearch;
import io.gatepoint.solvers.thesis.Sites;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The starts and steps of §4.3 to §4.6, on made-up problems about the line y = x / 2. */
class RandomSearchTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double[][] DIAGONALS = {{1, -1}, {-1, -1}, {-1, 1}, {1, 1}};
  private static final double[][] MOSTLY_ABOVE = {
    {3, 1, 1}, {6, 2, 2}, {9, 1, 1}, {3, 7, 2}, {8, 9, 1}, {-1, 4, 1}, {5, 12, 2}
  };

  private static RecordingSearch search(double below, double above, Region region) {
    return new RecordingSearch(0.5, below, above, region, MOSTLY_ABOVE);
  }

  private static void assertAt(Point actual, double x, double y) {
    assertThat(actual.distanceTo(new Point(x, y))).as("%s", actual).isLessThan(1e-8);
  }

  /** Follows steps 2 to 7 of §4.3, with the λ of the solver's first trial, to the round's end. */
  private static void assertPublishedRound(RecordingSearch search, double[][] directions) {
    Point end =
        new RandomSearchSolver()
            .solve(search.asPublished().with("ars.rounds", 1))
            .site()
            .orElseThrow();
    List<Point> trials = search.costed();
    Point site = trials.get(0);
    // Moving a trial back into the region does not change how far along the line it is.
    double along = trials.get(1).x() - site.x() + 0.5 * (trials.get(1).y() - site.y());
    double lambda = along / (directions[0][0] + 0.5 * directions[0][1]);
    int h = 0;
    for (int k = 1; k < trials.size(); k++) {
      Point wanted =
          new Point(site.x() + lambda * directions[h][0], site.y() + lambda * directions[h][1]);
      Point trial = search.task().region().admit(search.task().territory(), wanted);
      assertAt(trials.get(k), trial.x(), trial.y());
      double gain = search.trueCost(site) - search.trueCost(trial);
      assertThat(gain > 0 && gain < 1e-6)
          .as("trial %d ends it", k)
          .isEqualTo(k == trials.size() - 1);
      site = gain > 0 ? trial : site;
      h = gain > 0 ? 0 : (h + 1) % directions.length;
      lambda /= gain <= 0 && h == 0 ? 2 : 1;
    }
    assertThat(trials).hasSizeGreaterThan(20).endsWith(end);
  }

  @Test
  void theLineIsSearchedBothWaysFromTheMedianOfTheProjections() {
    RecordingSearch search = search(2, 3, Region.LINE);

    assertPublishedRound(search, new double[][] {{1, 0.5}, {-1, -0.5}});

    // P projects at right angles and Q with the slope −√2. The median is that of Q = (3, 7).
    double x = (3 * Math.sqrt(2) + 7) / (Math.sqrt(2) + 0.5);
    assertAt(search.costed().get(0), x, x / 2);
  }

  @Test
  void aSmoothSideIsSearchedAlongTheDiagonalsInTheirOrder() {
    RecordingSearch search = search(2, 3, Region.LEFT);

    assertPublishedRound(search, DIAGONALS);

    // Q, with P projected at right angles to x = 2.8, 5.6 and 7.6, has its centre at (4.46, 6.18).
    assertAt(search.costed().get(0), 4.46, (2 * 6.18 + 0.5 * 4.46) / 3);
  }

  @Test
  void anLinfSideStartsAtTheMediansOnTheDiagonals() {
    RecordingSearch search = search(2, INFINITY, Region.LEFT);

    new RandomSearchSolver().solve(search);

    // With P projected vertically, x − y has the medians −4 to −1, and x + y the median 10.
    assertAt(search.costed().get(0), 4.5, 5.5);
  }

  @Test
  void anL1SideStartsAQuarterOfTheWayIntoTheMedianTriangle() {
    double[][] rows = {{6, 1, 2}, {8, 2, 2}, {10, 0, 2}, {2, 7, 1}};
    RecordingSearch search = new RecordingSearch(0.5, 1, INFINITY, Region.RIGHT, rows);

    new RandomSearchSolver().solve(search);

    // Against ℓ∞, m* = −1 and Q* = (6, 3). So med x = 8 and Med y = 1.
    assertAt(search.costed().get(0), (3 * 8 + 1 / 0.5) / 4, (3 * 1 + 0.5 * 8) / 4);
  }

  @Test
  void anL1SideIsNotSearchedIfItsMediansAreOnTheLine() {
    double[][] rows = {{6, 1, 1}, {8, 2, 1}, {2, 7, 3}};
    RecordingSearch search = new RecordingSearch(0.5, 1, INFINITY, Region.RIGHT, rows);

    assertAt(new RandomSearchSolver().solve(search).site().orElseThrow(), 6, 3);
    assertThat(search.costed()).isEmpty();
  }

  @Test
  void withSafeguardsAGainDoublesTheStepAlongTheSameHeading() {
    RecordingSearch search = search(1, 2, Region.LEFT);

    new RandomSearchSolver().solve(search);

    List<Point> trials = search.costed();
    Point start = trials.get(0);
    int gain = 1;
    while (search.trueCost(trials.get(gain)) >= search.trueCost(start)) {
      gain++;
    }
    Point further = Sites.admit(search, Sites.between(start, trials.get(gain), 3));
    assertAt(trials.get(gain + 1), further.x(), further.y());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void weberSearchSolvesAWholeWeberProblemBeforeItMovesTheGates(double safeguards) {
    RecordingSearch search = search(1, 2, Region.LEFT).with("safeguards", safeguards);

    new WeberSearchSolver().solve(search);

    Point start = search.costed().get(0);
    Point second = search.costed().get(1);
    assertAt(start, 4.7, 6.3);
    assertThat(search.weberSlope(start, second)).isLessThan(0.005);
    assertThat(search.weberSlope(second, second)).isGreaterThan(0.02);
  }
}
