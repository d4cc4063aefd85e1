package io.gatepoint.cli;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.PreparedTerritory;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.files.Georeference;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.geo.Crs;
import io.gatepoint.io.map.SiteMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Find one distance and its path.")
final class RouteCommand extends Subcommand {
  @Option(
      names = "--from",
      order = 10,
      required = true,
      paramLabel = "X,Y",
      description = "The start.")
  String from = "";

  @Option(names = "--to", order = 11, required = true, paramLabel = "X,Y", description = "The end.")
  String to = "";

  @Option(
      names = "--geographic",
      order = 12,
      description = "Coordinates are longitude and latitude; the distance is in km.")
  boolean geographic;

  @Option(
      names = "--crs",
      order = 13,
      paramLabel = "EPSG:N",
      description =
          "The coordinate system of the two ends, and of a file that does not name its own.")
  @Nullable String crs;

  @Mixin final TerritoryOptions territory = new TerritoryOptions();
  @Mixin final PolicyOptions policy = new PolicyOptions();
  @Mixin final MapOption map = new MapOption();

  @Override
  CommandOutput run(Console streams, ProgressLine progress) throws IOException {
    boolean onRoads = territory.roads.areGiven();
    // Roads are in longitude and latitude, so ends on a grid are converted.
    Optional<Crs> grid = FileOptions.crs(crs).filter(it -> onRoads);
    Point start = end("--from", from, grid);
    Point end = end("--to", to, grid);
    map.check(territory.files().toList());
    Gatepoint gatepoint = policy.create();
    Georeference system =
        FileOptions.georeference(
            Optional.of(Coordinates.GEOGRAPHIC).filter(any -> geographic || onRoads),
            onRoads ? null : crs);
    TerritorySpec spec = territory.read(gatepoint, progress).apply(system);
    map.prepare(system);
    CoordinateSystem kind = system.coordinates().system();
    // With both ends as demand, a projection is centred between them, and the same either way.
    Demand ends = Demand.at(List.of(start, end)).withIds(List.of("--from", "--to"));
    progress.say("Routing");
    Problem problem = spec.with(ends, kind);
    // Roads are driven from the site, and a path always ends there.
    PreparedTerritory prepared = gatepoint.prepare(problem);
    CostedSite costed = prepared.evaluate(onRoads ? start : end);
    Route route = costed.routes().get(onRoads ? 1 : 0);
    List<Point> path = new ArrayList<>(route.path());
    if (onRoads) {
      Collections.reverse(path);
    }
    CommandOutput report =
        new CommandOutput()
            .field("distance", route.distance())
            .field("path", path)
            .line("Distance", Formatting.number(route.distance()) + SiteReports.unit(problem))
            .line("Path", Formatting.path(path, kind, end.distanceTo(start)));
    problem.territory().network().ifPresent(it -> RoadOptions.describe(it, ends, report));
    spec.describe(report);
    system.projected().ifPresent(report::locateIn);
    system
        .projected()
        .flatMap(it -> it.distortionWarning(List.of(start, end)))
        .ifPresent(it -> report.warn(List.of("The ends are in " + it + ".")));
    if (!kind.isGeographic() && crs == null && looksLikeDegrees(start, end)) {
      report.warn(
          List.of(
              "The ends were taken as plane coordinates; if they are longitude and latitude, give --geographic."));
    }
    SiteReports.addProjection(costed, report);
    // A web page has figures for all its demand, so there only the far end counts.
    Supplier<CostedSite> drawn =
        () ->
            map.isPage()
                ? prepared.withDemand(ends.subset(onRoads ? 1 : 0)).evaluate(costed.site())
                : costed;
    map.write(() -> SiteMap.of(drawn.get()), report, progress);
    return report;
  }

  private static Point end(String option, String text, Optional<Crs> grid) {
    Point given = Values.point(option, text);
    return grid.map(it -> Values.of(option, () -> it.toLonLat(given))).orElse(given);
  }

  /** A short trip far from the origin, within the range of degrees. */
  private static boolean looksLikeDegrees(Point start, Point end) {
    double trip = end.distanceTo(start);
    return Math.abs(start.x()) <= 180
        && Math.abs(start.y()) <= 90
        && trip > 0
        && trip < Math.hypot(start.x(), start.y()) / 30;
  }
}
