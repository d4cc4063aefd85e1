package io.gatepoint.io.map;

import io.gatepoint.api.Point;
import java.util.Arrays;
import java.util.List;

/** Gives each site of a plan a colour that its neighbours lack. */
final class SiteColours {
  /** Okabe and Ito's colours for colour-blind readers, with olive in place of their pale yellow. */
  static final List<String> PALETTE =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333", "#999933");

  private SiteColours() {}

  /** Each site in turn takes the colour whose nearest use so far is farthest away. */
  static List<String> of(List<Point> places) {
    int[] colours = new int[places.size()];
    for (int site = 0; site < colours.length; site++) {
      double[] nearestUse = new double[PALETTE.size()];
      Arrays.fill(nearestUse, Double.POSITIVE_INFINITY);
      for (int other = 0; other < site; other++) {
        double dx = places.get(site).x() - places.get(other).x();
        double dy = places.get(site).y() - places.get(other).y();
        nearestUse[colours[other]] = Math.min(nearestUse[colours[other]], dx * dx + dy * dy);
      }
      for (int colour = 1; colour < nearestUse.length; colour++) {
        colours[site] = nearestUse[colour] > nearestUse[colours[site]] ? colour : colours[site];
      }
    }
    return Arrays.stream(colours).mapToObj(PALETTE::get).toList();
  }
}
