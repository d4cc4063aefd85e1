package io.gatepoint.core.policy;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.NamedNorm;
import io.gatepoint.core.plugins.Faults;
import io.gatepoint.core.plugins.Hired;
import io.gatepoint.core.plugins.Kind;
import io.gatepoint.core.plugins.Registry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Reads norms as users write them: a name, then optionally {@code ,factor=F} and {@code ,angle=A}.
 */
public final class NormText {
  private static final List<String> OPTIONS = List.of("factor", "angle");

  private final Registry registry;

  /** Reads the ℓp norms and the registry's. */
  public NormText(Registry registry) {
    this.registry = registry;
  }

  /** Returns a norm's name without its factor and angle. */
  static String nameOf(Norm norm) {
    return norm.toString().split(",", 2)[0];
  }

  /**
   * Reads a norm, in any letter case and with any padding.
   *
   * @throws InvalidInputException if the text is no norm
   */
  public Norm parse(String text) {
    String[] parts = text.toLowerCase(Locale.ROOT).split(",", -1);
    String place = " in the norm " + Words.quoted(text);
    Norm norm = named(Words.trim(parts[0]));
    Set<String> seen = new HashSet<>();
    for (int i = 1; i < parts.length; i++) {
      String[] option = parts[i].split("=", 2);
      String key = Words.trim(option[0]);
      if (!Double.isNaN(Words.number(key))) {
        throw new InvalidInputException(
            "A bare number follows a comma" + place + "; write it like l1.5,factor=1.3,angle=29.");
      }
      if (!OPTIONS.contains(key)) {
        throw Words.unknown("option", key, place, OPTIONS);
      }
      double value = option.length == 2 ? Words.number(Words.trim(option[1])) : Double.NaN;
      if (Double.isNaN(value) || !seen.add(key)) {
        throw new InvalidInputException(
            "The " + key + place + " must be one number, given once, as in " + key + "=1.3.");
      }
      norm = key.equals("factor") ? norm.scaled(value) : norm.turned(value);
    }
    return norm;
  }

  private Norm named(String name) {
    String ascii = name.replace('ℓ', 'l').replace("∞", "inf");
    if (ascii.equals("linf")) {
      return Norm.lp(Double.POSITIVE_INFINITY);
    }
    double exponent = ascii.startsWith("l") ? Words.number(ascii.substring(1)) : Double.NaN;
    if (!Double.isNaN(exponent)) {
      return Norm.lp(exponent);
    }
    NamedNorm plugin = registry.find(Kind.NORM, name).orElse(null);
    if (plugin == null) {
      List<String> known = new ArrayList<>(List.of("l1", "l2", "l1.5", "linf"));
      known.addAll(registry.names(Kind.NORM));
      throw Words.unknown("norm", name, "", known);
    }
    return new Faults(/* strict= */ true)
        .retrying(() -> new Hired<>(Kind.NORM, name, plugin).call(NormText::triedOut));
  }

  // In a solve, the norm's failure would be blamed on whichever provider was measuring with it.
  private static Norm triedOut(NamedNorm plugin) {
    Norm norm = plugin.norm();
    double[] gradient = new double[2];
    for (int dx = -1; dx <= 1; dx++) {
      for (int dy = -1; dy <= 1; dy++) {
        double length = norm.lengthAndGradient(dx, dy, gradient);
        boolean sound =
            Double.isFinite(length + gradient[0] + gradient[1])
                && (length > 0) == (dx != 0 || dy != 0)
                && Math.abs(length - norm.length(-dx, -dy)) <= 1e-9 * length;
        if (!sound) {
          throw new IllegalStateException(
              "no norm has the length %s and the gradient %s at (%s, %s), and the length %s back"
                  .formatted(length, Arrays.toString(gradient), dx, dy, norm.length(-dx, -dy)));
        }
      }
    }
    return norm;
  }
}
