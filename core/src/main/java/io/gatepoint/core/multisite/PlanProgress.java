package io.gatepoint.core.multisite;

import io.gatepoint.api.MultiSiteProgress;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Point;
import java.time.Duration;
import java.util.List;

/** What a listener hears of a plan. */
record PlanProgress(int count, List<Point> sites, double cost, Duration elapsed)
    implements MultiSiteProgress {
  static PlanProgress of(PlanTable plan, Duration elapsed) {
    List<Point> places =
        plan.rows().stream()
            .filter(site -> !site.isExisting() && site.hasPlace())
            .map(PlannedSite::place)
            .toList();
    return new PlanProgress(plan.count(), places, plan.cost(), elapsed);
  }
}
