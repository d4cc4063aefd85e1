package io.gatepoint.io.map;

import io.gatepoint.api.Area;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Zone;
import io.gatepoint.jts.JtsAreas;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** The shapes of a web page that are the same for every plan, from the ground up. */
record PageGround(Layers layers, PageCoordinates page, Backdrop backdrop) {
  private static final int MOST_LINKS = 40_000;
  private static final int MOST_CANDIDATES = 10_000;

  /** A straight line in the plane is a curve in degrees, and is drawn in so many pieces. */
  private static final int LINE_PIECES = 32;

  /** The parts are polygons, lines or points, as the kind says. */
  private record GroundShape(String layer, String name, String kind, List<?> parts) {
    PageJson toJson() {
      return new PageJson()
          .with("layer", layer)
          .with("name", name)
          .with("kind", kind)
          .with("parts", parts);
    }
  }

  List<PageJson> toJson() {
    List<GroundShape> shapes = new ArrayList<>();
    Problem problem = layers.subject().problem();
    Envelope box = layers.extent(List.of());
    box.expandBy(box.maxExtent() / 4);
    backdrop.areas.forEach(area -> shapes.add(area("backdrop", area.name(), area)));
    shapes.add(lines("backdrop", "", backdrop.lines.stream().map(page::of).toList()));
    shapes.add(lines("road", "", layers.links(box, MOST_LINKS).stream().map(page::of).toList()));
    for (Zone zone : problem.territory().zones()) {
      String name = zone.area().name() + ": " + zone.norm().map(Object::toString).orElse("blocked");
      shapes.add(area(zone.norm().isPresent() ? "zone" : "blocked", name, zone.area()));
    }
    layers.split().ifPresent(split -> addLine(split, box, shapes));
    problem
        .allowedAreas()
        .forEach(area -> shapes.add(area("within", "New sites within " + area.name(), area)));
    problem
        .avoidedAreas()
        .forEach(area -> shapes.add(area("avoid", "No new site in " + area.name(), area)));
    layers.subject().plan().stream()
        .flatMap(plan -> plan.problem().candidates().stream())
        .limit(MOST_CANDIDATES)
        .forEach(
            site ->
                shapes.add(
                    new GroundShape(
                        "candidate",
                        "Candidate " + site.id(),
                        "points",
                        List.of(page.of(site.place())))));
    for (NearBest area : layers.nearBest()) {
      List<?> parts =
          JtsAreas.polygons(area.shape()).stream()
              .map(
                  part ->
                      Shapes.rings(part).stream()
                          .map(ring -> ring.stream().map(page::ofPlane).toList())
                          .toList())
              .toList();
      shapes.add(
          new GroundShape(
              "nearBest", "Within " + area.percent() + "% of the best cost", "polygons", parts));
    }
    return shapes.stream()
        .filter(shape -> !shape.parts().isEmpty())
        .map(GroundShape::toJson)
        .toList();
  }

  private void addLine(SplitTerritory split, Envelope box, List<GroundShape> shapes) {
    List<Point> ends = Layers.stretch(split.line(), box);
    double dx = (ends.get(1).x() - ends.get(0).x()) / LINE_PIECES;
    double dy = (ends.get(1).y() - ends.get(0).y()) / LINE_PIECES;
    List<Point> line =
        IntStream.rangeClosed(0, LINE_PIECES)
            .mapToObj(
                k -> page.ofPlane(new Point(ends.get(0).x() + k * dx, ends.get(0).y() + k * dy)))
            .toList();
    shapes.add(
        lines(
            split.isBarrier() ? "barrier" : "line",
            layers.subject().problem().territory().toString(),
            List.of(line)));
    shapes.add(
        new GroundShape(
            "crossing",
            "Crossing",
            "points",
            split.crossings().stream().map(page::ofPlane).toList()));
  }

  private GroundShape area(String layer, String name, Area area) {
    return new GroundShape(
        layer,
        name,
        "polygons",
        area.polygons().stream().map(rings -> rings.stream().map(page::of).toList()).toList());
  }

  private static GroundShape lines(String layer, String name, List<List<Point>> parts) {
    return new GroundShape(layer, name, "lines", parts);
  }
}
