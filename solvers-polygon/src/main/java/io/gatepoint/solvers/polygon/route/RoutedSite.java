package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Tangent;
import java.util.List;

/**
 * A site with a real path from every demand point.
 *
 * @param tangent the site, its cost, and the cost's slope while the paths keep their shapes
 * @param paths the paths, in the demand's order
 */
public record RoutedSite(Tangent tangent, List<ZonePath> paths) {
  static RoutedSite of(Point site, Demand demand, List<ZonePath> paths) {
    double cost = 0;
    double slopeX = 0;
    double slopeY = 0;
    for (int i = 0; i < paths.size(); i++) {
      ZonePath path = paths.get(i);
      cost += demand.weight(i) * path.cost();
      slopeX += demand.weight(i) * path.slopeAtEnd().x();
      slopeY += demand.weight(i) * path.slopeAtEnd().y();
    }
    return new RoutedSite(new Tangent(site, cost, slopeX, slopeY), paths);
  }

  /** Returns the site. */
  public Point site() {
    return tangent.site();
  }

  /** Returns the weighted sum of the paths' costs. */
  public double cost() {
    return tangent.cost();
  }
}
