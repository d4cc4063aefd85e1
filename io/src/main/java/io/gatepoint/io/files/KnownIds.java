package io.gatepoint.io.files;

import io.gatepoint.api.internal.Text;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The ids that one side of a distance table may have: the demand's, or the sites'. */
final class KnownIds {
  /** What a spreadsheet drops from an id that it takes for a number. */
  private static final Pattern ZEROS = Pattern.compile("^0+(?=\\d)|\\.0*$");

  private final String noun;
  private final List<String> ids = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<String, String> byLooseForm = new HashMap<>();

  KnownIds(String noun) {
    this.noun = noun;
  }

  /** Adds an id unless it is known, and returns its index. */
  int add(String id) {
    Integer earlier = indices.putIfAbsent(Row.trim(id), ids.size());
    if (earlier != null) {
      return earlier;
    }
    byLooseForm.putIfAbsent(loose(id), id);
    ids.add(id);
    return ids.size() - 1;
  }

  private static String loose(String id) {
    String text = Normalizer.normalize(id, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    int end = text.length();
    while (text.indexOf('.') >= 0 && text.charAt(end - 1) == '0') {
      end--;
    }
    return ZEROS.matcher(text.substring(0, end)).replaceAll("");
  }

  /** Returns an id's index, or -1. */
  int indexOf(String id) {
    return indices.getOrDefault(id, -1);
  }

  boolean has(String id) {
    return indices.containsKey(id);
  }

  /** Returns whether an id is known, if only but for letter case or zeros. */
  boolean resembles(String id) {
    return has(id) || byLooseForm.containsKey(loose(id));
  }

  /** Returns the share of these ids that are known. One that only resembles another counts half. */
  double share(Collection<String> some) {
    return some.stream()
        .mapToDouble(id -> has(id) ? 1 : resembles(id) ? 0.5 : 0)
        .average()
        .orElse(0);
  }

  /** Returns the sentences that refuse an unknown id. */
  String mismatch(String id) {
    String fault = "%s is the id of no %s".formatted(Text.quote(id), noun);
    String near = byLooseForm.get(loose(id));
    if (near == null) {
      return fault + ". Mend or remove it; the ids are such as " + examples() + ".";
    }
    return "%s, though %s is. %s"
        .formatted(
            fault,
            Text.quote(near),
            near.equalsIgnoreCase(id) || !Numeral.hasDigit(id)
                ? "Spell it alike in both files."
                : "A spreadsheet may have dropped or added zeros; keep the ids as text in both files.");
  }

  String examples() {
    return Text.list(ids.subList(0, Math.min(3, ids.size())));
  }

  List<String> all() {
    return ids;
  }

  int size() {
    return ids.size();
  }

  String noun() {
    return noun;
  }
}
