package io.gatepoint.io.files;

import io.gatepoint.api.internal.Text;
import java.text.Normalizer;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a feature of an area file is called, and which names mean it. */
final class FeatureNames {
  static final Set<String> NORM = Set.of("norm");

  private FeatureNames() {}

  /** Returns whether a name is a property's value, or how messages call the feature. */
  static boolean isCalled(Feature feature, String name) {
    String wanted = composed(name);
    return Stream.concat(values(feature, column -> true), Stream.of("feature " + feature.number()))
        .flatMap(value -> Stream.of(value, Text.quote(value).replaceAll("^'|'$", "")))
        .anyMatch(value -> composed(value).equalsIgnoreCase(wanted));
  }

  /** Returns the words that send the user to a feature. */
  static String place(Feature feature) {
    return "feature "
        + feature.number()
        + givenName(feature).map(given -> " (" + Text.quote(given) + ")").orElse("");
  }

  private static String composed(String text) {
    return Normalizer.normalize(Row.trim(Text.printable(text)), Normalizer.Form.NFKC);
  }

  static Stream<String> values(Feature feature, Predicate<Column> byKey) {
    return feature.properties().entrySet().stream()
        .filter(property -> byKey.test(Column.of(0, property.getKey())))
        .map(property -> Row.trim(Feature.text(property.getValue())))
        .filter(value -> !value.isEmpty());
  }

  static Optional<String> givenName(Feature feature) {
    return Stream.of(
            values(feature, key -> key.isCalled(Vocabulary.NAME)),
            values(feature, key -> key.mentions(Vocabulary.NAME)),
            values(feature, key -> !key.isCalled(NORM)).filter(value -> !Numeral.isNumber(value)))
        .flatMap(Function.identity())
        .findFirst();
  }

  static String nameOf(Feature feature) {
    return givenName(feature).map(Text::printable).orElse("feature " + feature.number());
  }
}
