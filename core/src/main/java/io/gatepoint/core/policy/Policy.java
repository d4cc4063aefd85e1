package io.gatepoint.core.policy;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.core.plugins.Kind;
import io.gatepoint.core.plugins.Registry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;

/** The settings that a Gatepoint runs under, every one checked when it is made. */
public final class Policy {
  public static final String STRATEGY = "gatepoint.strategy";
  public static final String TOLERANCE = "gatepoint.tolerance";
  public static final String TIME_LIMIT = "gatepoint.time-limit";
  public static final String THREADS = "gatepoint.threads";
  public static final String SEED = "gatepoint.seed";
  public static final String STRICT = "gatepoint.strict";
  public static final String AUTO = "auto";

  private static final String PREFIX = "gatepoint.";
  private static final Map<String, String> DEFAULTS =
      Map.of(
          STRATEGY,
          AUTO,
          TOLERANCE,
          "1e-9",
          TIME_LIMIT,
          "none",
          THREADS,
          AUTO,
          SEED,
          "0",
          STRICT,
          "false");

  private final Registry registry;
  private final SortedMap<String, String> entries = new TreeMap<>(DEFAULTS);
  private final Map<String, Double> settings = new HashMap<>();
  private final List<Rule> rules = new ArrayList<>();
  private final String strategy;
  private final double tolerance;
  private final long timeLimitNanos;
  private final int threads;
  private final long seed;
  private final boolean strict;

  /**
   * Lays entries over the defaults.
   *
   * @throws InvalidInputException if a key, a name or a value is unknown
   */
  public Policy(Map<String, String> given, Registry registry) {
    this.registry = registry;
    registry
        .settings()
        .forEach((key, setting) -> entries.put(key, Value.text(setting.defaultValue())));
    given.forEach(this::accept);
    rules.sort(Rule.MOST_SPECIFIC_FIRST);
    registry.settings().forEach((key, setting) -> settings.put(key, value(key).of(setting)));
    List<String> strategies = new ArrayList<>(List.of(AUTO));
    strategies.addAll(registry.names(Kind.STRATEGY));
    strategy = value(STRATEGY).oneOf("strategy", strategies);
    tolerance = value(TOLERANCE).tolerance();
    timeLimitNanos = value(TIME_LIMIT).nanos();
    threads = value(THREADS).threads();
    seed = value(SEED).wholeNumber();
    strict = Boolean.parseBoolean(value(STRICT).oneOf("value", List.of("true", "false")));
  }

  /** Returns whether a key starts with our prefix, nearly does so, or is one of ours without it. */
  static boolean looksLikeOurs(String key) {
    String lower = Words.trim(key).toLowerCase(Locale.ROOT);
    return DEFAULTS.containsKey(PREFIX + lower)
        || Words.isNearly(lower.split("[._]", 2)[0], "gatepoint");
  }

  private void accept(String key, String value) {
    Optional<Rule> rule = Rule.parse(key, value, registry);
    if (rule.isEmpty() && !entries.containsKey(key)) {
      List<String> keys = new ArrayList<>(entries.keySet());
      Rule.jobNames()
          .forEach(job -> keys.addAll(List.of(PREFIX + "prefer." + job, PREFIX + "forbid." + job)));
      String whole = key.contains(".") ? key : PREFIX + key;
      throw new InvalidInputException(
          "Unknown policy key %s. Did you mean '%s'?"
              .formatted(Words.quoted(key), Words.nearest(whole, keys)));
    }
    rule.ifPresent(rules::add);
    entries.put(key, Words.trim(value));
  }

  private Value value(String key) {
    return new Value(key, entries.getOrDefault(key, ""));
  }

  /** Returns this policy with one entry changed. */
  public Policy with(String key, String value) {
    Map<String, String> changed = new TreeMap<>(entries);
    changed.put(key, value);
    return new Policy(changed, registry);
  }

  /** Returns every key with its value, defaults included. */
  public Properties toProperties() {
    Properties properties = new Properties();
    properties.putAll(entries);
    return properties;
  }

  /** Returns the providers to try first for a job, in order. */
  public List<String> preferred(Job job, Territory territory) {
    List<String> names = new ArrayList<>();
    for (Rule rule : rules) {
      if (!rule.forbids() && rule.appliesTo(job, territory)) {
        names.addAll(rule.providers());
      }
    }
    return names;
  }

  /** Returns the key that forbids a provider a job, if one does. */
  public Optional<String> forbidding(String provider, Job job, Territory territory) {
    for (Rule rule : rules) {
      if (rule.forbids() && rule.providers().contains(provider) && rule.appliesTo(job, territory)) {
        return Optional.of(rule.key());
      }
    }
    return Optional.empty();
  }

  /** Returns a provider's setting. */
  public double setting(Setting setting) {
    return settings.getOrDefault(setting.key(), setting.defaultValue());
  }

  /** Returns the strategy's name. */
  public String strategy() {
    return strategy;
  }

  /** Returns the relative gap that counts as a proof. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the time limit, or {@link Long#MAX_VALUE}. */
  public long timeLimitNanos() {
    return timeLimitNanos;
  }

  /** Returns the most threads that one solve may use, the caller's included. */
  public int threads() {
    return threads;
  }

  /** Returns the seed for random search. */
  public long seed() {
    return seed;
  }

  /** Returns whether a provider's fault is an error. */
  public boolean isStrict() {
    return strict;
  }
}
