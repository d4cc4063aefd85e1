package io.gatepoint.roads;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** A spatial index of some links. It is thread-safe. */
final class LinkIndex {
  /** Links come in order along a Hilbert curve, so so many in a row can share one small box. */
  private static final int LINKS_PER_BOX = 16;

  private final LinkShapes shapes;
  private final STRtree boxes = new STRtree();

  LinkIndex(LinkShapes shapes, IntStream chosen) {
    this.shapes = shapes;
    int[] links = chosen.toArray();
    for (int first = 0; first < links.length; first += LINKS_PER_BOX) {
      int[] some = Arrays.copyOfRange(links, first, Math.min(links.length, first + LINKS_PER_BOX));
      Envelope box = new Envelope();
      Arrays.stream(some).forEach(link -> shapes.include(link, box));
      boxes.insert(box, some);
    }
    boxes.build();
  }

  /** Returns the link that is nearest to a place, if there are any. */
  OptionalInt nearest(Coordinate place) {
    if (boxes.isEmpty()) {
      return OptionalInt.empty();
    }
    int[] box =
        (int[])
            boxes.nearestNeighbour(
                new Envelope(place),
                place,
                (some, same) -> shapes.distance(nearestOf((int[]) some.getItem(), place), place));
    return OptionalInt.of(nearestOf(box, place));
  }

  private int nearestOf(int[] links, Coordinate place) {
    int nearest = links[0];
    double least = Double.POSITIVE_INFINITY;
    for (int link : links) {
      double distance = shapes.distance(link, place);
      if (distance < least) {
        least = distance;
        nearest = link;
      }
    }
    return nearest;
  }

  /** Returns the links that meet a box and some that are near it, in order. */
  IntStream near(Envelope box) {
    List<?> found = boxes.query(box);
    return found.stream().flatMapToInt(some -> Arrays.stream((int[]) some)).sorted();
  }
}
