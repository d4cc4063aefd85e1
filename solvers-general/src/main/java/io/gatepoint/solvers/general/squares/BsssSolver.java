package io.gatepoint.solvers.general.squares;

import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.general.branch.TangentBranchAndBound;
import java.util.Optional;

/**
 * Starts from a square that holds the best site, and keeps quartering the square with the lowest
 * bound until none can beat the best site found. A square that the line crosses is bounded on each
 * side apart. The bounds come from tangents, which hold for any norms and any routing.
 */
public final class BsssSolver implements RegionSolver {
  static final String NAME = "bsss";

  private static final int USUAL_SQUARES = 200;
  private static final double NANOS_PER_SQUARE = 3000;

  static Optional<String> refusal(Territory territory) {
    return territory.normIn(Region.LEFT).isPresent()
        ? Optional.empty()
        : Optional.of("needs one norm or a line");
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Offer offer(Task task) {
    if (task.region() != Region.PLANE) {
      return Offer.declined("searches the whole plane at once");
    }
    if (task.isRestricted()) {
      return Offer.declined("cannot keep the site within areas");
    }
    return refusal(task.territory())
        .map(Offer::declined)
        .orElseGet(() -> Offer.proven(USUAL_SQUARES * (task.evaluationNanos() + NANOS_PER_SQUARE)));
  }

  @Override
  public RegionResult solve(Search search) {
    Point start = search.start();
    TangentBranchAndBound squares = new TangentBranchAndBound(search, start);
    squares.consider(start);
    ConvexPolygon big = search.domain(start);
    for (Side side : TangentBranchAndBound.sidesOf(search.task())) {
      squares.add(side, big, BsssSquare.around(big));
    }
    squares.run();
    return squares.result();
  }
}
