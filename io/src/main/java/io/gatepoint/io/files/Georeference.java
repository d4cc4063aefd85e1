package io.gatepoint.io.files;

import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.geo.Crs;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The coordinates that a problem is solved in, into which its other files are brought. */
public final class Georeference {
  private final Coordinates coordinates;
  private final @Nullable Crs crs;
  private final @Nullable Crs unnamed;

  /** The last system is that of another file which names none. */
  Georeference(Coordinates coordinates, @Nullable Crs crs, @Nullable Crs unnamed) {
    this.coordinates = coordinates;
    this.crs = coordinates == Coordinates.GEOGRAPHIC ? Crs.WGS84 : crs;
    this.unnamed = unnamed;
  }

  /** Returns WGS84 longitude and latitude, or a plane of which nothing more is known. */
  public static Georeference of(Coordinates coordinates) {
    return new Georeference(coordinates, null, null);
  }

  /** Returns a projected system, or for a geographic one WGS84. */
  public static Georeference of(Crs crs) {
    return new Georeference(
        crs.isGeographic() ? Coordinates.GEOGRAPHIC : Coordinates.PLANAR, crs, crs);
  }

  /** Returns the kind of the coordinates. */
  public Coordinates coordinates() {
    return coordinates;
  }

  /** Returns the system of plane coordinates, if it is known. */
  public Optional<Crs> projected() {
    return crs().filter(it -> !it.isGeographic());
  }

  /** Returns the projection that files were saved in, if the problem is not solved in it. */
  public Optional<Crs> convertedFrom() {
    return Optional.ofNullable(unnamed)
        .filter(it -> !it.isGeographic() && coordinates == Coordinates.GEOGRAPHIC);
  }

  Optional<Crs> crs() {
    return Optional.ofNullable(crs);
  }

  @Nullable Crs unnamed() {
    return unnamed;
  }

  @Override
  public String toString() {
    return crs == null ? "plane coordinates of no known system" : crs.toString();
  }
}
