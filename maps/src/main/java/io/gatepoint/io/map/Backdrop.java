package io.gatepoint.io.map;

import io.gatepoint.api.Area;
import io.gatepoint.api.Point;
import java.util.List;
import java.util.Map;

/**
 * What a web page shows under a plan, only so that its reader knows the ground: borders, rivers,
 * towns. It is in the problem's coordinates, and immutable.
 */
public final class Backdrop {
  final List<Area> areas;
  final List<List<Point>> lines;
  final List<Map.Entry<String, Point>> labels;

  private Backdrop(
      List<Area> areas, List<List<Point>> lines, List<Map.Entry<String, Point>> labels) {
    this.areas = areas;
    this.lines = lines;
    this.labels = labels;
  }

  /** Returns a backdrop with nothing on it. */
  public static Backdrop empty() {
    return new Backdrop(List.of(), List.of(), List.of());
  }

  /** Returns this backdrop with these areas, in place of any given before. */
  public Backdrop withAreas(List<Area> all) {
    return new Backdrop(List.copyOf(all), lines, labels);
  }

  /** Returns this backdrop with these lines, each given by its vertices. */
  public Backdrop withLines(List<List<Point>> all) {
    return new Backdrop(areas, all.stream().map(List::copyOf).toList(), labels);
  }

  /** Returns this backdrop with names at places. Where two would overlap, the earlier is shown. */
  public Backdrop withLabels(List<Map.Entry<String, Point>> all) {
    return new Backdrop(areas, lines, all.stream().map(Map.Entry::copyOf).toList());
  }
}
