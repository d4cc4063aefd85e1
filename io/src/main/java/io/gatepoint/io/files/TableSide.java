package io.gatepoint.io.files;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.internal.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ids that a distance table has for its sites, or for its demand points, as they are met. */
final class TableSide {
  private final Table table;
  private final KnownIds own;
  private final KnownIds other;
  private final KnownIds given;
  private final boolean open;
  private final Set<String> met = new HashSet<>();
  private @Nullable InvalidInputException misplaced;
  private final List<String> warnings = new ArrayList<>();
  private String advice = "";

  /** An open side takes any id, and adds it to its own. */
  TableSide(Table table, KnownIds own, KnownIds other, boolean open) {
    this.table = table;
    this.own = own;
    this.other = other;
    this.open = open;
    this.given = new KnownIds(own.noun());
    if (open) {
      own.all().forEach(given::add);
    }
  }

  /** Adds a sentence to the refusal of an unknown id. */
  void advise(String sentence) {
    advice = " " + sentence;
  }

  /**
   * Returns an id's index, or -1 for an id of the other side, which a table of all pairs has.
   *
   * @param row the id's row, or 0 for the header
   */
  int indexOf(String id, int row, Column column) {
    int index = own.indexOf(id);
    if (index < 0 && open && !id.isEmpty()) {
      // What differs from an existing site only in zeros or case is that site, misspelt.
      if (own.resembles(id) && warnings.isEmpty()) {
        warnings.add(
            "%s: %s was taken as a site of its own, though another differs only in zeros or letter case."
                .formatted(place(row, column), Text.quote(id)));
      }
      index = given.resembles(id) ? -1 : own.add(id);
    } else if (index < 0 && other.has(id)) {
      misplaced = misplaced == null ? unknown(id, row, column) : misplaced;
      met.add(id);
      return -1;
    }
    if (index < 0) {
      throw unknown(id, row, column);
    }
    met.add(id);
    return index;
  }

  /** Returns the index of an id that names a whole row or column, and so may not repeat. */
  int indexOfOnly(String id, int row, Column column) {
    if (met.contains(id)) {
      throw refusal(
          row,
          column,
          "%s has a second %s; keep one.".formatted(Text.quote(id), row == 0 ? "column" : "row"));
    }
    return indexOf(id, row, column);
  }

  private InvalidInputException unknown(String id, int row, Column column) {
    String fault = id.isEmpty() ? "the id is empty; give it one." : own.mismatch(id) + advice;
    return refusal(row, column, fault);
  }

  private InvalidInputException refusal(int row, Column column, String fault) {
    return table.refusal(row, place(row, column) + ": " + fault);
  }

  private String place(int row, Column column) {
    return row == 0
        ? table.source() + ", column " + (column.index() + 1) + " of the header"
        : table.place(row) + ", " + column;
  }

  List<String> warnings() {
    return warnings;
  }

  boolean hasSameIdsAs(TableSide side) {
    return met.equals(side.met);
  }

  /** Refuses an id that the table lacks, and one of the other side unless it has all pairs. */
  void requireComplete(boolean hasAllPairs) {
    if (misplaced != null && !hasAllPairs) {
      throw misplaced;
    }
    List<String> absent = own.all().stream().filter(id -> !met.contains(Row.trim(id))).toList();
    if (!absent.isEmpty()) {
      throw table
          .source()
          .refusal(
              "has no distances for %s: %s. Add them, or remove the %s."
                  .formatted(Text.count(absent.size(), own.noun()), Text.list(absent), own.noun()));
    }
  }
}
