package io.gatepoint.api.spi;

import io.gatepoint.api.Legs;
import io.gatepoint.api.Norm;
import java.util.ArrayList;
import java.util.List;

/**
 * A reusable batch of trips to one site, for {@link Gates#cross}. Trip i runs from (offset[i],
 * −depth[i]) through (gate[i], 0) to (0, height). The accessors return the live arrays. Not
 * thread-safe.
 *
 * <p>The gradient is that of the trip's length as the site moves. Where the last leg lies on a kink
 * of its norm, it must be the subgradient whose x component the first leg shares (Snell's law); any
 * other gives false bounds.
 */
public final class Trips {
  private final double[] offset;
  private final double[] depth;
  private final double[] gate;
  private final double[] length;
  private final double[] gradientX;
  private final double[] gradientY;
  private final Legs firstLegs;
  private final Legs lastLegs;
  private final GateCheck check;
  private final List<double[]> scratch = new ArrayList<>();
  private int size;
  private double height;

  /** Creates an empty batch, with room for so many trips between two norms. */
  public Trips(Norm from, Norm to, int capacity) {
    offset = new double[capacity];
    depth = new double[capacity];
    gate = new double[capacity];
    length = new double[capacity];
    gradientX = new double[capacity];
    gradientY = new double[capacity];
    firstLegs = new Legs(capacity);
    lastLegs = new Legs(capacity);
    check = new GateCheck(from, to);
  }

  /** Starts a batch of so many trips, to a site at this height. */
  public void reset(int newSize, double siteHeight) {
    firstLegs.resize(newSize);
    lastLegs.resize(newSize);
    size = newSize;
    height = siteHeight;
  }

  /** Returns how many trips, from index 0, are in use. */
  public int size() {
    return size;
  }

  /** Returns the site's distance above the axis: an input. */
  public double height() {
    return height;
  }

  /** Returns where each trip starts along the axis: an input. */
  public double[] offset() {
    return offset;
  }

  /** Returns how far below the axis each trip starts: an input. */
  public double[] depth() {
    return depth;
  }

  /** Returns where each trip crosses the axis: an output. */
  public double[] gate() {
    return gate;
  }

  /** Returns each trip's length through its gate: an output. */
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

  /** Returns working space for measuring the legs from the starts to the gates. */
  public Legs firstLegs() {
    return firstLegs;
  }

  /** Returns working space for measuring the legs from the gates to the site. */
  public Legs lastLegs() {
    return lastLegs;
  }

  /** Returns a numbered column of working space, made on first use and then kept. */
  public double[] scratch(int column) {
    while (scratch.size() <= column) {
      scratch.add(new double[offset.length]);
    }
    return scratch.get(column);
  }

  /**
   * Fills in one trip's outputs from its gate alone, for any two norms.
   *
   * @throws IllegalStateException if a shorter way crosses elsewhere
   */
  public void settle(int index, double claimedGate) {
    check.verify(offset[index], depth[index], height, claimedGate);
    gate[index] = claimedGate;
    length[index] = check.length();
    gradientX[index] = check.gradientX();
    gradientY[index] = check.gradientY();
  }
}
