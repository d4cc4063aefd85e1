package io.gatepoint.io.files;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.internal.Text;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * The ids by which a distance table is understood.
 *
 * @param open whether the table itself says which the candidates are
 */
record TableIds(KnownIds demand, KnownIds sites, boolean open) {
  static TableIds of(Demand points, List<Facility> existing, List<Facility> candidates) {
    KnownIds demand = new KnownIds("demand point");
    for (int i = 0; i < points.size(); i++) {
      int first = demand.add(points.id(i));
      if (first != i) {
        throw new InvalidInputException(
                "Demand points %d and %d both have the id %s, so a distance table cannot tell them apart; give each its own, or name another column with --id."
                    .formatted(first + 1, i + 1, Text.quote(points.id(i))))
            .about(points, i);
      }
    }
    KnownIds sites = new KnownIds("site");
    Stream.concat(existing.stream(), candidates.stream()).forEach(site -> sites.add(site.id()));
    return new TableIds(demand, sites, candidates.isEmpty());
  }

  boolean has(String id) {
    return demand.has(id) || sites.has(id);
  }

  boolean resembles(String id) {
    return demand.resembles(id) || sites.resembles(id);
  }

  /** Returns the share of these ids that may be sites. */
  double siteShare(Collection<String> some) {
    return open ? 1 : sites.share(some);
  }

  /** Returns the refusal of a table in which the ids cannot be found. */
  InvalidInputException notFoundIn(Header header) {
    return header.refusal(
        "has no rows or columns with the ids of the demand (such as %s)%s"
            .formatted(
                demand.examples(),
                open ? "" : " and of the sites (such as " + sites.examples() + ")"),
        "use the same ids in every file, or name their column with --id");
  }
}
