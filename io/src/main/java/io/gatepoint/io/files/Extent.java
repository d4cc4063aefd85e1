package io.gatepoint.io.files;

import io.gatepoint.api.internal.Degrees;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Where the points of a table lie, from one pass. Most checks need no more than this, which spares
 * each of them a pass of its own over a large file.
 */
final class Extent {
  private static final int SIGNS = 3;

  /** The box and the number of the points with each pair of signs. */
  private final Envelope[] boxes = new Envelope[SIGNS * SIGNS];

  private final int[] counts = new int[SIGNS * SIGNS];

  Extent(Records records) {
    Arrays.setAll(boxes, i -> new Envelope());
    for (int i = 0; i < records.size(); i++) {
      if (records.isKept(i)) {
        add(records.get(0, i), records.get(1, i));
      }
    }
  }

  private void add(double x, double y) {
    int part = SIGNS * (x < 0 ? 0 : x > 0 ? 2 : 1) + (y < 0 ? 0 : y > 0 ? 2 : 1);
    counts[part]++;
    boxes[part].expandToInclude(x, y);
  }

  /** Chooses points by the signs of their x and y, each of which is −1, 0 or 1. */
  interface Signs {
    boolean match(int x, int y);
  }

  int count(Signs signs) {
    return parts(signs).map(part -> counts[part]).sum();
  }

  Envelope box(Signs signs) {
    Envelope box = new Envelope();
    parts(signs).forEach(part -> box.expandToInclude(boxes[part]));
    return box;
  }

  private IntStream parts(Signs signs) {
    return IntStream.range(0, counts.length)
        .filter(part -> signs.match(part / SIGNS - 1, part % SIGNS - 1));
  }

  /** Returns whether every point could be a longitude and a latitude. */
  boolean fitsDegrees() {
    Envelope box = box((x, y) -> true);
    return Degrees.fit(box.getMinX(), box.getMinY()) && Degrees.fit(box.getMaxX(), box.getMaxY());
  }
}
