package io.gatepoint.core.prepared;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;
import io.gatepoint.api.Progress;
import io.gatepoint.api.internal.Degrees;
import io.gatepoint.core.solve.CheckedSolution;
import io.gatepoint.core.solve.ProgressReport;
import io.gatepoint.core.solve.SolveRequest;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Puts what comes back from a projection's plane into degrees, since the user never sees that
 * plane.
 */
record Unprojection(PlaneProjection projection) {
  private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?(?:E-?\\d+)?)";
  private static final Pattern PLACE = Pattern.compile("\\(" + NUMBER + ", " + NUMBER + "\\)");

  /** Runs work in the plane, and rewrites the places that a refusal names. */
  <T> T ofRefusals(Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(ofMessage(String.valueOf(e.getMessage())), e);
    }
  }

  String ofMessage(String message) {
    return PLACE.matcher(message).replaceAll(this::inDegrees);
  }

  private String inDegrees(MatchResult place) {
    Point point =
        projection.fromPlane(
            new Point(Double.parseDouble(place.group(1)), Double.parseDouble(place.group(2))));
    return new Point(Degrees.rounded(point.x()), Degrees.rounded(point.y())).toString();
  }

  /** Solves in the plane, for a request in degrees. */
  CheckedSolution solve(PlanarPreparation plane, SolveRequest request) {
    Consumer<Progress> listener =
        step ->
            request
                .listener()
                .accept(
                    new ProgressReport(
                        projection.fromPlane(step.site()),
                        step.cost(),
                        step.evaluations(),
                        step.elapsed()));
    Point start = request.start() == null ? null : projection.toPlane(request.start());
    return ofRefusals(
        () ->
            plane.solve(new SolveRequest(request.budget(), listener, start, request.wantsBound())));
  }
}
