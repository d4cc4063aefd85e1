package io.gatepoint.io.files;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.geo.Crs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The coordinate system that one file was saved in, and the way from it to the problem's. */
final class SavedSystem {
  /**
   * What a file shows of its system.
   *
   * @param name the system that it names, if any
   * @param implied what its format or its columns' names imply
   * @param fitsDegrees whether most of its points could be longitudes and latitudes
   */
  record Evidence(@Nullable String name, Coordinates implied, boolean fitsDegrees) {}

  private final Source source;
  private final List<String> warnings = new ArrayList<>();
  private final String plane;
  private final boolean isNamed;
  private final @Nullable Coordinates forced;
  private final @Nullable Crs crs;
  private final Coordinates kind;

  /**
   * The file's own word comes first, then the caller's, then the usual meaning of its names.
   *
   * @param given the system of a file that names none
   * @param forced what the caller says the coordinates are
   */
  SavedSystem(Source source, Evidence file, @Nullable Crs given, @Nullable Coordinates forced) {
    this.source = source;
    this.forced = forced;
    this.plane =
        "plane coordinates" + (file.name() == null ? "" : " in " + Text.quote(file.name()));
    Crs named = file.name() == null ? null : Crs.find(file.name()).orElse(null);
    this.isNamed = named != null;
    Coordinates usual = forced == null ? file.implied() : forced;
    if (file.name() != null && named == null && source.crs() == null && forced == null) {
      usual = unknown(file.name(), file.fitsDegrees());
    }
    // A file that names an unknown system is not in that of the demand.
    Crs fallback = file.name() == null ? given : source.crs();
    Crs found = named == null ? fallback : named;
    if (found != null && !found.isGeographic() && file.fitsDegrees()) {
      if (usual == Coordinates.GEOGRAPHIC && (named == null || forced != null)) {
        found = Crs.WGS84;
      } else {
        warnings.add(
            "%s was taken to be in %s, but its numbers look like degrees; if they are, give --geographic."
                .formatted(source, found));
      }
    } else if (found != null && found.isGeographic() && forced == Coordinates.PLANAR) {
      found = null;
    }
    this.crs = found == null && usual == Coordinates.GEOGRAPHIC ? Crs.WGS84 : found;
    this.kind = crs != null && crs.isGeographic() ? Coordinates.GEOGRAPHIC : Coordinates.PLANAR;
  }

  private Coordinates unknown(String name, boolean fitsDegrees) {
    warnings.add(
        "%s names the coordinate system %s, which is not known here. By its numbers it was taken as %s; if that is wrong, give --crs."
            .formatted(source, Text.quote(name), fitsDegrees ? Crs.WGS84 : "a plane"));
    return fitsDegrees ? Coordinates.GEOGRAPHIC : Coordinates.PLANAR;
  }

  /** Returns the kind of the numbers in the file. */
  Coordinates kind() {
    return kind;
  }

  boolean isKnown() {
    return crs != null;
  }

  /** Returns the coordinates to solve in, given some of the file's points. */
  Georeference forProblem(List<Point> sample) {
    Crs given = source.crs();
    if (isNamed && given != null && !given.equals(crs)) {
      warnings.add(
          "%s names its own system, %s, so --crs does not apply to it.".formatted(source, crs));
    } else if (given != null && !given.equals(crs) && crs != null) {
      warnings.add(
          "%s is in longitude and latitude, so --crs does not apply to it.".formatted(source));
    }
    Crs unnamed = given == null && kind == Coordinates.PLANAR ? crs : given;
    if (crs == null || crs.isGeographic()) {
      return new Georeference(kind, crs, unnamed);
    }
    Optional<String> distortion = located(() -> crs.distortionWarning(sample));
    boolean isUnfit = distortion.isPresent();
    String fault = source + " is in " + distortion.orElse("");
    if (forced == Coordinates.GEOGRAPHIC || (forced == null && isUnfit && crs.isCylindrical())) {
      if (forced == null) {
        warnings.add(
            fault + ". So the answer, and points in options, are in longitude and latitude.");
      }
      return new Georeference(Coordinates.GEOGRAPHIC, null, unnamed);
    }
    if (isUnfit) {
      warnings.add(fault + "; check the system, or for true distances give --geographic.");
    }
    return new Georeference(kind, crs, unnamed);
  }

  /**
   * Returns the conversion of the file's points, or nothing if they need none.
   *
   * @throws InvalidInputException if only one of the two is in degrees, and the other is not known
   */
  Optional<UnaryOperator<Point>> into(Georeference target) {
    Crs to = target.crs().orElse(null);
    if (crs == null || to == null) {
      if (kind != target.coordinates()) {
        throw source.refusal(
            "has %s, and the demand has %s; name the plane's system with --crs, or give --geographic or --planar if both are of that kind."
                .formatted(crs == null ? plane : crs, target));
      }
      if (crs != null) {
        warnings.add(
            "%s is in %s, and the demand, which names no system, was taken to be so too; if it is not, give --crs."
                .formatted(source, crs));
      }
      return Optional.empty();
    }
    if (crs.equals(to)) {
      return Optional.empty();
    }
    warnings.add("%s was converted from %s to %s.".formatted(source, crs, to));
    return Optional.of(point -> located(() -> to.fromLonLat(crs.toLonLat(point))));
  }

  private <T> T located(Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(source + ": " + e.getMessage(), e).inSource(source.name());
    }
  }

  List<String> warnings() {
    return warnings;
  }
}
