package io.gatepoint.io.json;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.CostedSite;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.Solution;
import io.gatepoint.io.files.DemandFile;
import io.gatepoint.io.geo.Crs;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Answers as the command line's {@code --json} prints them. Each method returns some of the fields,
 * and they can be joined:
 *
 * <pre>{@code
 * String json = JsonAnswers.of(best).withAll(JsonAnswers.routes(best)).toString();
 * }</pre>
 */
public final class JsonAnswers {
  private JsonAnswers() {}

  /** Returns the fields of {@code solve}: the site, its cost, what is proven and who found it. */
  public static JsonObject of(Solution best) {
    return of((CostedSite) best)
        .with("lowerBound", best.lowerBound())
        .with("status", best.status().name())
        .with("region", best.region().toString())
        .with("strategy", best.strategy())
        .with("seconds", best.elapsed().toNanos() / 1e9)
        .with("providers", best.providers())
        .with("warnings", best.warnings());
  }

  /** Returns the fields of {@code cost}: the site, its cost, any distortion, and the warnings. */
  public static JsonObject of(CostedSite site) {
    JsonObject fields = siteAndCost(site).withAll(network(site.problem()));
    if (site.problem().coordinates().isGeographic()) {
      fields.with("distortion", site.distortion());
    }
    return fields.with("warnings", site.warnings());
  }

  /**
   * Returns the fields of {@code solve --sites}: the sites, the cost, what is proven, and for a
   * range the alternatives.
   */
  public static JsonObject of(MultiSiteSolution plan) {
    JsonObject fields = sitesAndProof(plan).withAll(network(plan.problem().base()));
    if (plan.problem().base().coordinates().isGeographic()
        && plan.problem().distances().isEmpty()) {
      fields.with("distortion", plan.distortion());
    }
    plan.existingCost()
        .ifPresent(
            before -> fields.with("existingCost", before).withAll(saving(before, plan.cost())));
    if (plan.problem().count().isRange()) {
      fields.with(
          "alternatives", plan.alternatives().stream().map(JsonAnswers::sitesAndProof).toList());
    }
    return fields
        .with("seconds", plan.elapsed().toNanos() / 1e9)
        .with("providers", plan.providers())
        .with("warnings", plan.warnings());
  }

  private static JsonObject network(Problem problem) {
    return problem
        .territory()
        .network()
        .map(it -> new JsonObject().with("unit", it.unit()).with("attribution", it.credit()))
        .orElseGet(JsonObject::new);
  }

  private static JsonObject sitesAndProof(MultiSiteSolution plan) {
    return new JsonObject()
        .with("count", plan.count())
        .with(
            "sites", plan.sites().stream().map(site -> site(site, plan.problem().base())).toList())
        .with("cost", plan.cost())
        .with("lowerBound", plan.lowerBound())
        .with("status", plan.status().name());
  }

  private static JsonObject site(PlannedSite site, Problem problem) {
    JsonObject fields = new JsonObject().with("id", site.id());
    if (site.hasPlace()) {
      fields.withAll(axes(site.place().x(), site.place().y(), problem.coordinates()));
    }
    fields
        .with("existing", site.isExisting())
        .with("points", site.points())
        .with("weight", site.weight())
        .with("load", site.load())
        .with("cost", site.cost())
        .with("farthest", site.farthest());
    if (!site.isExisting()) {
      fields.with("siteCost", site.siteCost());
    }
    site.capacity().ifPresent(capacity -> fields.with("capacity", capacity));
    site.farthestPoint().ifPresent(point -> fields.with("farthestId", problem.demand().id(point)));
    site.nearestPoint().ifPresent(point -> fields.with("nearestId", problem.demand().id(point)));
    return fields;
  }

  /** Returns {@code site} and {@code cost} alone. */
  public static JsonObject siteAndCost(CostedSite site) {
    return new JsonObject()
        .with("site", axes(site.site().x(), site.site().y(), site.problem().coordinates()))
        .with("cost", site.cost());
  }

  private static JsonObject axes(Object x, Object y, CoordinateSystem system) {
    return new JsonObject()
        .with(system.isGeographic() ? "lon" : "x", x)
        .with(system.isGeographic() ? "lat" : "y", y);
  }

  /** Returns {@code routes}. There may be millions, so each is made when it is written. */
  public static JsonObject routes(CostedSite site) {
    Iterable<JsonObject> routes = () -> site.routes().stream().map(JsonAnswers::route).iterator();
    return new JsonObject().with("routes", routes);
  }

  /** Returns a plan's {@code routes}, each with its site's id and made when it is written. */
  public static JsonObject routes(MultiSiteSolution plan) {
    List<Route> all = plan.routes();
    IntFunction<JsonObject> route =
        k ->
            route(all.get(k))
                .with("site", plan.sites().get(plan.allocations().get(k).site()).id())
                .with("share", plan.allocations().get(k).share());
    Iterable<JsonObject> routes = () -> IntStream.range(0, all.size()).mapToObj(route).iterator();
    return new JsonObject().with("routes", routes);
  }

  private static JsonObject route(Route route) {
    JsonObject fields =
        new JsonObject()
            .with("id", route.id())
            .with("weight", route.weight())
            .with("distance", route.distance());
    return route.path().isEmpty() ? fields : fields.with("path", route.path());
  }

  /** Returns {@code current}, {@code saving} and {@code relativeSaving}. */
  public static JsonObject saving(CostedSite best, CostedSite today) {
    return new JsonObject()
        .with("current", siteAndCost(today))
        .withAll(saving(today.cost(), best.cost()));
  }

  private static JsonObject saving(double before, double after) {
    return new JsonObject()
        .with("saving", before - after)
        .with("relativeSaving", before > 0 ? (before - after) / before : 0);
  }

  /**
   * Adds {@code lon} and {@code lat} beside each {@code x} and {@code y} of an answer on a known
   * projection.
   *
   * @return the longitude and latitude of its {@code site}, or of each of its {@code sites}
   */
  public static List<Point> addLonLat(JsonObject answer, Crs crs) {
    return LonLatFields.add(answer, crs);
  }

  /** Returns {@code input}: the columns that were used and the rows that were read. */
  public static JsonObject input(DemandFile file) {
    JsonObject columns =
        file.demand().hasPlaces()
            ? axes(file.xColumn(), file.yColumn(), file.coordinates().system())
            : new JsonObject();
    file.loadColumn().ifPresent(name -> columns.with("load", name));
    file.weightColumn().ifPresent(name -> columns.with("weight", name));
    file.idColumn().ifPresent(name -> columns.with("id", name));
    return new JsonObject()
        .with(
            "input",
            new JsonObject()
                .with("rows", file.demand().size())
                .with("skippedRows", file.skippedRows())
                .with("totalWeight", file.demand().totalWeight())
                .with("weighted", file.weightColumn().isPresent())
                .with("columns", columns));
  }
}
