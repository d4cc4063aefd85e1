package io.gatepoint.io.tables;

import io.gatepoint.api.Allocation;
import io.gatepoint.api.Demand;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Objective;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Point;
import io.gatepoint.io.geo.Crs;
import io.gatepoint.io.map.internal.PlanFacts;
import io.gatepoint.io.tables.Sheet.SheetColumn;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tables that tell of a plan. Their headings are the JSON's names, where it has the same
 * figure.
 */
record PlanSheets(MultiSiteSolution plan, Optional<Crs> crs) {

  /** The site of a point that no open site reaches. It has a row all the same. */
  private static final int NO_SITE = -1;

  /** Builds a sheet with a row for each of some items. */
  private static final class Builder<T> {
    private final List<T> items;
    private final List<SheetColumn> columns = new ArrayList<>();

    Builder(List<T> items) {
      this.items = items;
    }

    Builder<T> add(String heading, Function<T, Object> cell) {
      return addIf(true, heading, cell);
    }

    Builder<T> addIf(boolean applies, String heading, Function<T, Object> cell) {
      if (applies) {
        columns.add(new SheetColumn(heading, false, row -> cell.apply(items.get(row))));
      }
      return this;
    }

    Builder<T> addAmount(String heading, Function<T, Object> cell) {
      columns.add(new SheetColumn(heading, true, row -> cell.apply(items.get(row))));
      return this;
    }

    Sheet named(String name) {
      return new Sheet(name, items.size(), columns);
    }
  }

  /** A site, and the plan that has it. */
  private record PlanSite(MultiSiteSolution plan, PlannedSite site) {}

  List<Sheet> tables() {
    List<Sheet> tables =
        new ArrayList<>(List.of(customers(), sites("Sites", List.of(plan), false)));
    if (!plan.alternatives().isEmpty()) {
      tables.add(alternatives());
      tables.add(sites("Alternative sites", plan.alternatives(), true));
    }
    return tables;
  }

  /**
   * A byte-order mark becomes part of the first heading in some programs, so that is not the id.
   */
  Sheet customers() {
    MultiSiteProblem asked = plan.problem();
    Demand demand = asked.base().demand();
    Optional<String> unit = PlanFacts.unit(asked, crs);
    Builder<Allocation> sheet =
        new Builder<>(allocationsOfAll())
            .add("number", it -> it.point() + 1)
            .add("id", it -> demand.id(it.point()))
            .add("weight", it -> demand.weight(it.point()))
            .add("site", ifServed(it -> plan.sites().get(it.site()).id()))
            .addAmount("distance", ifServed(Allocation::distance))
            .addIf(unit.isPresent(), "unit", ifServed(it -> unit.orElseThrow()))
            .add("share", Allocation::share)
            .addAmount(
                travelHeading(),
                ifServed(it -> it.share() * demand.weight(it.point()) * it.distance()))
            .addIf(
                IntStream.range(0, demand.size()).anyMatch(i -> asked.load(i) != demand.weight(i)),
                "load",
                it -> asked.load(it.point()))
            .addIf(
                asked.objective() == Objective.COVER,
                "covered",
                it -> it.distance() <= asked.maxDistance().orElseThrow() ? "yes" : "no");
    asked
        .base()
        .territory()
        .network()
        .map(network -> network.join(demand, "point"))
        .ifPresent(
            joined -> sheet.addAmount("km to road", it -> joined.distanceToNetwork(it.point())));
    if (demand.hasPlaces()) {
      addPlace(sheet, "", it -> Optional.of(demand.point(it.point())));
    }
    if (plan.sites().stream().anyMatch(PlannedSite::hasPlace)) {
      addPlace(
          sheet,
          "site_",
          it -> it.site() == NO_SITE ? Optional.empty() : placeOf(plan.sites().get(it.site())));
    }
    return sheet.named("Customers");
  }

  /** Under another objective than the sum, travel does not add up to the plan's cost. */
  private String travelHeading() {
    return plan.problem().objective() == Objective.SUM ? "cost" : "weighted distance";
  }

  private List<Allocation> allocationsOfAll() {
    List<Allocation> unserved =
        IntStream.range(0, plan.problem().base().demand().size())
            .filter(point -> plan.siteOf(point) == NO_SITE)
            .mapToObj(point -> new Allocation(point, NO_SITE, 1, Double.POSITIVE_INFINITY))
            .toList();
    return unserved.isEmpty()
        ? plan.allocations()
        : Stream.concat(plan.allocations().stream(), unserved.stream())
            .sorted(Comparator.comparingInt(Allocation::point))
            .toList();
  }

  private static Function<Allocation, Object> ifServed(Function<Allocation, Object> cell) {
    return it -> it.site() == NO_SITE ? "" : cell.apply(it);
  }

  private static Optional<Point> placeOf(PlannedSite site) {
    return site.hasPlace() ? Optional.of(site.place()) : Optional.empty();
  }

  private <T> void addPlace(Builder<T> sheet, String prefix, Function<T, Optional<Point>> place) {
    boolean isGeographic = plan.problem().base().coordinates().isGeographic();
    addPair(
        sheet, prefix + (isGeographic ? "lon" : "x"), prefix + (isGeographic ? "lat" : "y"), place);
    if (!isGeographic && crs.isPresent()) {
      addPair(
          sheet, prefix + "lon", prefix + "lat", place.andThen(it -> it.map(crs.get()::toLonLat)));
    }
  }

  private static <T> void addPair(
      Builder<T> sheet, String x, String y, Function<T, Optional<Point>> place) {
    sheet
        .add(x, it -> place.apply(it).<Object>map(Point::x).orElse(""))
        .add(y, it -> place.apply(it).<Object>map(Point::y).orElse(""));
  }

  private Sheet sites(String name, List<MultiSiteSolution> plans, boolean showsCount) {
    List<PlanSite> all =
        plans.stream()
            .flatMap(each -> each.sites().stream().map(site -> new PlanSite(each, site)))
            .toList();
    Builder<PlanSite> sheet =
        new Builder<>(all)
            .addIf(showsCount, "count", it -> it.plan().count())
            .add("id", it -> it.site().id())
            .add("kind", it -> it.site().isExisting() ? "existing" : "new");
    if (all.stream().anyMatch(it -> it.site().hasPlace())) {
      addPlace(sheet, "", it -> placeOf(it.site()));
    }
    boolean hasCapacities = plan.problem().hasCapacities();
    return sheet
        .add("nearest customer", it -> PlanFacts.idOf(plan, it.site().nearestPoint()))
        .add("customers", it -> it.site().points())
        .add("weight", it -> it.site().weight())
        .addIf(hasCapacities, "load", it -> it.site().load())
        .addIf(
            hasCapacities,
            "capacity",
            it -> it.site().capacity().isPresent() ? it.site().capacity().getAsDouble() : "")
        .addAmount(travelHeading(), it -> it.site().cost())
        .addAmount("site cost", it -> it.site().siteCost())
        .addAmount(
            "mean distance",
            it -> it.site().weight() > 0 ? it.site().cost() / it.site().weight() : "")
        .addAmount("farthest", it -> it.site().farthest())
        .add("farthest customer", it -> PlanFacts.idOf(plan, it.site().farthestPoint()))
        .named(name);
  }

  private Sheet alternatives() {
    return new Builder<>(plan.alternatives())
        .add("count", MultiSiteSolution::count)
        .addAmount(
            PlanFacts.objectiveName(plan.problem()).toLowerCase(Locale.ROOT),
            MultiSiteSolution::cost)
        .addAmount("lower bound", MultiSiteSolution::lowerBound)
        .add("status", it -> it.status().name())
        .addAmount("mean distance", PlanFacts::meanDistance)
        .addAmount("farthest", PlanFacts::farthest)
        .add("cheapest", it -> it.count() == plan.count() ? "yes" : "")
        .named("Alternatives");
  }

  Sheet summary(OptionalDouble today, Map<String, String> notes, List<String> warnings) {
    String unit = PlanFacts.unit(plan.problem(), crs).map(it -> ", " + it).orElse("");
    List<Map.Entry<String, ?>> rows = new ArrayList<>();
    rows.add(Map.entry("Plan", PlanFacts.headline(plan)));
    rows.add(Map.entry("How good it is", PlanFacts.proof(plan)));
    rows.add(Map.entry(PlanFacts.objectiveName(plan.problem()) + " in this plan", plan.cost()));
    if (plan.problem().count().most() > 0) {
      rows.add(Map.entry("Lower bound", plan.lowerBound()));
      rows.add(Map.entry("Status", plan.status().name()));
      today.ifPresent(
          before ->
              rows.addAll(
                  List.of(
                      Map.entry(PlanFacts.objectiveName(plan.problem()) + " today", before),
                      Map.entry("Better than today by", before - plan.cost()))));
    }
    rows.add(Map.entry("Mean distance" + unit, PlanFacts.meanDistance(plan)));
    rows.add(Map.entry("Farthest" + unit, PlanFacts.farthest(plan)));
    rows.add(Map.entry("", ""));
    rows.add(Map.entry("What was asked", ""));
    rows.addAll(PlanFacts.question(plan.problem()).entrySet());
    rows.addAll(notes.entrySet());
    warnings.forEach(warning -> rows.add(Map.entry("Warning", warning)));
    return new Builder<>(rows)
        .add("item", Map.Entry::getKey)
        .add("value", Map.Entry::getValue)
        .named("Summary");
  }
}
