package io.gatepoint.io.geo;

import io.gatepoint.api.Point;
import io.gatepoint.api.Progress;
import java.time.Duration;
import java.util.function.Consumer;

/** The progress of a solve in the plane, with its site in the user's own coordinates. */
record MappedProgress(Point site, double cost, long evaluations, Duration elapsed)
    implements Progress {
  static Consumer<Progress> to(Consumer<Progress> listener, Projection projection) {
    return inPlane ->
        listener.accept(
            new MappedProgress(
                projection.fromPlane(inPlane.site()),
                inPlane.cost(),
                inPlane.evaluations(),
                inPlane.elapsed()));
  }
}
