package io.gatepoint.io.files;

import io.gatepoint.io.geo.Coordinates;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the caller has settled about a file of points; null leaves it to the file.
 *
 * @param sought the amounts to look for by their usual names
 * @param placesOptional whether ids may stand in for coordinates
 */
record Choices(
    @Nullable String x,
    @Nullable String y,
    @Nullable String weight,
    @Nullable String load,
    @Nullable String id,
    @Nullable Coordinates coordinates,
    Set<Amount> sought,
    boolean placesOptional) {
  /** Returns the choices for a file of sites, which has columns of its own. */
  Choices forSites(
      @Nullable String siteX,
      @Nullable String siteY,
      @Nullable String siteId,
      @Nullable Coordinates kind) {
    return new Choices(siteX, siteY, null, null, siteId, kind, sought, placesOptional);
  }

  /** No option names the columns of a file of sites alone, so advice must rename them. */
  boolean areForSites() {
    return sought.contains(Amount.CAPACITY);
  }

  /** Returns whether the caller named no coordinate column. */
  boolean leavesPlaceOpen() {
    return x == null && y == null;
  }

  /** Returns the option by which the user named a coordinate column. */
  String optionFor(Axis axis) {
    boolean first = axis == Axis.X;
    if (coordinates == Coordinates.GEOGRAPHIC) {
      return first ? "--lon" : "--lat";
    }
    return first ? "--x" : "--y";
  }
}
