package io.gatepoint.solvers.polygon.areas;

import java.util.Collection;
import java.util.List;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;

/**
 * Snaps outlines together until that adds no more vertices. Where three edges run along one line,
 * rounding lets two of them cross. One pass puts that crossing on those two alone, which leaves a
 * hairline triangle between them and the third.
 */
@SuppressWarnings("rawtypes") // JTS's interface has no type arguments.
public final class RepeatedSnappingNoder implements Noder {
  /** Two or three passes do; this only guards against vertices that keep moving. */
  private static final int MOST_PASSES = 6;

  private final double tolerance;
  private Collection<?> strings = List.of();

  /** Takes the distance within which places are the same. */
  public RepeatedSnappingNoder(double tolerance) {
    this.tolerance = tolerance;
  }

  @Override
  public void computeNodes(Collection outlines) {
    strings = outlines;
    int before = -1;
    for (int pass = 0; pass < MOST_PASSES && segments() != before; pass++) {
      before = segments();
      Noder noder = new SnappingNoder(tolerance);
      noder.computeNodes(strings);
      strings = noder.getNodedSubstrings();
    }
  }

  private int segments() {
    return strings.stream().mapToInt(string -> ((SegmentString) string).size() - 1).sum();
  }

  @Override
  public Collection getNodedSubstrings() {
    return strings;
  }
}
