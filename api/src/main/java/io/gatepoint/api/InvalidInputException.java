package io.gatepoint.api;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Input that Gatepoint refuses. The message names the value, its place and what to do. The place is
 * also given as data, as far as it is known, so that a program can point to it.
 */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private @Nullable String source;
  private long row;
  private @Nullable String id;
  private @Nullable String feature;

  /** Creates a refusal with a message fit to show to the user. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Creates a refusal that keeps the failure behind it, and its place if that is a refusal too. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
    if (cause instanceof InvalidInputException inner) {
      source = inner.source;
      row = inner.row;
      id = inner.id;
      feature = inner.feature;
    }
  }

  /** Returns the name of the file or stream that is at fault, if the input came from one. */
  public Optional<String> source() {
    return Optional.ofNullable(source);
  }

  /** Returns the row at fault, counted from 1: in the {@link #source}, or else in the demand. */
  public OptionalLong row() {
    return row > 0 ? OptionalLong.of(row) : OptionalLong.empty();
  }

  /** Returns the id of the demand point at fault. */
  public Optional<String> id() {
    return Optional.ofNullable(id);
  }

  /** Returns the name of the area, zone or GeoJSON feature at fault. */
  public Optional<String> feature() {
    return Optional.ofNullable(feature);
  }

  /** Records the {@link #source}, and returns this exception. */
  public InvalidInputException inSource(String name) {
    source = name;
    return this;
  }

  /** Records the {@link #row}, and returns this exception. */
  public InvalidInputException atRow(long number) {
    row = number;
    return this;
  }

  /** Records the {@link #id}, and returns this exception. */
  public InvalidInputException withId(String pointId) {
    id = pointId;
    return this;
  }

  /** Records the {@link #feature}, and returns this exception. */
  public InvalidInputException inFeature(String name) {
    feature = name;
    return this;
  }

  /** Records the row and the id of a demand point, and returns this exception. */
  public InvalidInputException about(Demand demand, int index) {
    return atRow(index + 1L).withId(demand.id(index));
  }
}
