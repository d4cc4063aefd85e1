package io.gatepoint.api;

import java.util.Objects;

/**
 * A reusable batch of straight legs for {@link Norm#measure}, held as columns so that measuring
 * allocates nothing. The accessors return the live arrays. Not thread-safe.
 */
public final class Legs {
  private final double[] dx;
  private final double[] dy;
  private final double[] length;
  private final double[] gradientX;
  private final double[] gradientY;
  private final double[][] scratch = new double[2][];
  private int size;

  /** Creates an empty batch with room for so many legs. */
  public Legs(int capacity) {
    dx = new double[capacity];
    dy = new double[capacity];
    length = new double[capacity];
    gradientX = new double[capacity];
    gradientY = new double[capacity];
  }

  /** Returns how many legs, from index 0, are in use. */
  public int size() {
    return size;
  }

  /** Returns this batch with so many legs in use, or a new and larger one if it has no room. */
  public Legs withSize(int newSize) {
    Legs roomy = newSize <= dx.length ? this : new Legs(newSize + newSize / 4);
    roomy.size = newSize;
    return roomy;
  }

  /** Sets how many legs are in use, up to the capacity. */
  public void resize(int newSize) {
    size = Objects.checkIndex(newSize, dx.length + 1);
  }

  /** Returns one of two columns of working space, made on first use. */
  double[] scratch(int column) {
    if (scratch[column] == null) {
      scratch[column] = new double[dx.length];
    }
    return scratch[column];
  }

  /** Returns the x displacements: an input, which measuring leaves as it is. */
  public double[] dx() {
    return dx;
  }

  /** Returns the y displacements: an input, which measuring leaves as it is. */
  public double[] dy() {
    return dy;
  }

  /** Returns the lengths: an output. */
  public double[] length() {
    return length;
  }

  /** Returns the x components of the gradients: an output. */
  public double[] gradientX() {
    return gradientX;
  }

  /** Returns the y components of the gradients: an output. */
  public double[] gradientY() {
    return gradientY;
  }
}
