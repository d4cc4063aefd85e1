package io.gatepoint.io.json;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Route;
import io.gatepoint.api.Solution;
import io.gatepoint.io.files.DemandFile;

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
    JsonObject fields = siteAndCost(site);
    if (site.problem().coordinates().isGeographic()) {
      fields.with("distortion", site.distortion());
    }
    return fields.with("warnings", site.warnings());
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

  private static JsonObject route(Route route) {
    return new JsonObject()
        .with("id", route.id())
        .with("weight", route.weight())
        .with("distance", route.distance())
        .with("path", route.path());
  }

  /** Returns {@code current}, {@code saving} and {@code relativeSaving}. */
  public static JsonObject saving(CostedSite best, CostedSite today) {
    double saving = today.cost() - best.cost();
    return new JsonObject()
        .with("current", siteAndCost(today))
        .with("saving", saving)
        .with("relativeSaving", today.cost() > 0 ? saving / today.cost() : 0);
  }

  /** Returns {@code input}: the columns that were used and the rows that were read. */
  public static JsonObject input(DemandFile file) {
    JsonObject columns = axes(file.xColumn(), file.yColumn(), file.coordinates().system());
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
