package io.gatepoint.core.policy;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.NamedNorm;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.api.spi.Settings;
import io.gatepoint.core.plugins.Fault;
import io.gatepoint.core.plugins.NormCheck;
import io.gatepoint.core.plugins.ProviderHandle;
import io.gatepoint.core.plugins.ProviderKind;
import io.gatepoint.core.plugins.Registry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads norms as users write them: a name, then options such as {@code ,factor=1.3,angle=29}. */
public final class NormText {
  private static final String FACTOR = "factor";
  private static final String ANGLE = "angle";

  private final Registry registry;
  private final Settings policy;

  /** Reads the ℓp norms, and the registry's with the policy's values as their defaults. */
  public NormText(Registry registry, Settings policy) {
    this.registry = registry;
    this.policy = policy;
  }

  /** Returns a norm's name without its options. */
  static String nameOf(Norm norm) {
    return norm.toString().split(",", 2)[0];
  }

  /**
   * Reads a norm, in any letter case and with any padding.
   *
   * @throws InvalidInputException if the text is no norm
   */
  public Norm parse(String text) {
    List<String> parts = List.of(text.toLowerCase(Locale.ROOT).split(",", -1));
    String name = Spelling.trim(parts.get(0));
    Optional<Norm> lp = lp(name);
    Map<String, Setting> parameters = lp.isPresent() ? Map.of() : parameters(plugin(name));
    Map<String, Double> options =
        options(
            parts.subList(1, parts.size()), parameters, " in the norm " + Spelling.quoted(text));
    Norm norm = lp.orElseGet(() -> pluginNorm(name, parameters, options));
    if (options.containsKey(FACTOR)) {
      norm = norm.scaled(options.get(FACTOR));
    }
    return options.containsKey(ANGLE) ? norm.turned(options.get(ANGLE)) : norm;
  }

  private static Optional<Norm> lp(String name) {
    String ascii = name.replace('ℓ', 'l').replace("∞", "inf");
    if (ascii.equals("linf")) {
      return Optional.of(Norm.lp(Double.POSITIVE_INFINITY));
    }
    double exponent = ascii.startsWith("l") ? Spelling.number(ascii.substring(1)) : Double.NaN;
    return Double.isNaN(exponent) ? Optional.empty() : Optional.of(Norm.lp(exponent));
  }

  private NamedNorm plugin(String name) {
    List<String> known = new ArrayList<>(List.of("l1", "l2", "l1.5", "linf"));
    known.addAll(registry.names(ProviderKind.NORM));
    return registry
        .find(ProviderKind.NORM, name)
        .orElseThrow(() -> Spelling.notLoaded("norm", name, "", known, registry));
  }

  /** A parameter is called by the last word of its setting's key. */
  private static Map<String, Setting> parameters(NamedNorm plugin) {
    Map<String, Setting> byName = new TreeMap<>();
    for (Setting setting : plugin.settings()) {
      String key = setting.key().toLowerCase(Locale.ROOT);
      byName.put(key.substring(key.lastIndexOf('.') + 1), setting);
    }
    byName.keySet().removeAll(List.of(FACTOR, ANGLE));
    return byName;
  }

  private static Map<String, Double> options(
      List<String> parts, Map<String, Setting> parameters, String place) {
    List<String> known = new ArrayList<>(List.of(FACTOR, ANGLE));
    known.addAll(parameters.keySet());
    Map<String, Double> options = new HashMap<>();
    for (String part : parts) {
      String[] option = part.split("=", 2);
      String key = Spelling.trim(option[0]);
      if (!Double.isNaN(Spelling.number(key))) {
        throw new InvalidInputException(
            "A bare number follows a comma" + place + "; write it like l1.5,factor=1.3,angle=29.");
      }
      if (!known.contains(key)) {
        throw Spelling.unknown("option", key, place, known);
      }
      PolicyEntry text = new PolicyEntry("The " + key + place, option.length == 2 ? option[1] : "");
      Setting parameter = parameters.get(key);
      double value = parameter == null ? Spelling.number(text.text()) : text.of(parameter);
      if (Double.isNaN(value) || options.put(key, value) != null) {
        throw new InvalidInputException(
            "The " + key + place + " must be one number, given once, as in " + key + "=1.3.");
      }
    }
    return options;
  }

  private Norm pluginNorm(
      String name, Map<String, Setting> parameters, Map<String, Double> options) {
    Map<String, Double> byKey = new HashMap<>();
    parameters.forEach(
        (word, setting) ->
            byKey.put(setting.key(), options.getOrDefault(word, policy.setting(setting))));
    Settings values = setting -> byKey.getOrDefault(setting.key(), policy.setting(setting));
    ProviderHandle<NamedNorm> plugin = new ProviderHandle<>(ProviderKind.NORM, name, plugin(name));
    try {
      Norm norm = plugin.callWithInput(it -> ProviderKind.NORM.configured(it, values).norm());
      NormCheck.requireSound(norm, name);
      return norm;
    } catch (Fault fault) {
      throw fault.asError();
    }
  }
}
