package io.gatepoint.api;

import io.gatepoint.api.internal.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A distance table in memory, with a row for each site. */
final class ArrayTable implements DistanceTable {
  private final List<String> ids;
  private final Map<String, double[]> rowOf = new HashMap<>();

  ArrayTable(List<String> siteIds, double[][] rows) {
    ids = Lists.copyOf(siteIds, "The id of site");
    if (ids.size() != rows.length) {
      throw new InvalidInputException(
          "The distance table has %s and %s; give a row for each site."
              .formatted(Text.count(rows.length, "row"), Text.count(ids.size(), "site id")));
    }
    for (int site = 0; site < rows.length; site++) {
      String id = ids.get(site);
      if (rowOf.put(id, rows[site]) != null) {
        throw new InvalidInputException(
                "The distance table has two rows for the site %s; keep one."
                    .formatted(Text.quote(id)))
            .withId(id);
      }
    }
  }

  @Override
  public double[] from(Facility site, Demand demand) {
    double[] row = rowOf.get(site.id());
    if (row == null) {
      throw new InvalidInputException(
              "The distance table has no site %s; it has %s."
                  .formatted(Text.quote(site.id()), Text.list(ids)))
          .withId(site.id());
    }
    return row;
  }
}
