package io.gatepoint.io.geo;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.io.internal.Degrees;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Solvers name places in their plane, which the user never sees. This puts them in degrees. */
final class Refusals {
  private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?(?:E-?\\d+)?)";
  private static final String PLACE = "\\(" + NUMBER + ", " + NUMBER + "\\)";

  private Refusals() {}

  static <T> T inUserCoordinates(Projection projection, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      if (projection instanceof Unprojected) {
        throw e;
      }
      String message = String.valueOf(e.getMessage());
      throw new InvalidInputException(
          Pattern.compile(PLACE).matcher(message).replaceAll(place -> inDegrees(place, projection)),
          e);
    }
  }

  private static String inDegrees(MatchResult place, Projection projection) {
    Point point =
        projection.fromPlane(
            new Point(Double.parseDouble(place.group(1)), Double.parseDouble(place.group(2))));
    return Degrees.rounded(point).toString();
  }
}
