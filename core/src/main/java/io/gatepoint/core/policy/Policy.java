package io.gatepoint.core.policy;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.api.spi.Settings;
import io.gatepoint.core.plugins.ProviderKind;
import io.gatepoint.core.plugins.Registry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The settings that a Gatepoint runs under, every one checked when it is made. */
public final class Policy implements Settings {
  public static final String STRATEGY = "gatepoint.strategy";
  public static final String TOLERANCE = "gatepoint.tolerance";
  public static final String TIME_LIMIT = "gatepoint.time-limit";
  public static final String THREADS = "gatepoint.threads";
  public static final String SEED = "gatepoint.seed";
  public static final String STRICT = "gatepoint.strict";
  public static final String AUTO = "auto";

  private static final String PREFIX = "gatepoint.";
  private static final List<PolicyEntry> DEFAULTS =
      List.of(
          new PolicyEntry(STRATEGY, AUTO),
          new PolicyEntry(TOLERANCE, "1e-9"),
          new PolicyEntry(TIME_LIMIT, "none"),
          new PolicyEntry(THREADS, AUTO),
          new PolicyEntry(SEED, "0"),
          new PolicyEntry(STRICT, "false"));

  private final Registry declared;
  private final Registry configured;
  private final SortedMap<String, PolicyEntry> entries = new TreeMap<>();
  private final Map<String, Double> settings = new HashMap<>();
  private final List<Rule> rules = new ArrayList<>();
  private final String strategy;
  private final double tolerance;
  private final long timeLimitNanos;
  private final int threads;
  private final long seed;
  private final boolean strict;

  /**
   * Lays values over the defaults, each over those before it.
   *
   * @throws InvalidInputException if a key, a name or a value is unknown
   * @throws ProviderException if the policy is strict and a provider failed to load
   */
  public Policy(List<PolicyEntry> given, Registry registry) {
    declared = registry;
    DEFAULTS.forEach(this::put);
    registry.settings().values().forEach(setting -> put(PolicyEntry.defaultOf(setting)));
    List<String> plainKeys = List.copyOf(entries.keySet());
    given.forEach(this::put);
    strict = value(STRICT).flag();
    // First, since the policy may name the provider that is missing.
    requireLoaded(registry);
    for (PolicyEntry value : entries.values()) {
      if (!plainKeys.contains(value.key()) && !Rule.isRule(value)) {
        throw unknownKey(value, plainKeys);
      }
    }
    registry.settings().forEach((key, setting) -> settings.put(key, value(key).of(setting)));
    configured = registry.configured(this);
    requireLoaded(configured);
    entries.values().forEach(value -> Rule.parse(value, configured, this).ifPresent(rules::add));
    rules.sort(Rule.MOST_SPECIFIC_FIRST);
    List<String> strategies = new ArrayList<>(List.of(AUTO));
    strategies.addAll(configured.names(ProviderKind.STRATEGY));
    strategy = value(STRATEGY).text().toLowerCase(Locale.ROOT);
    if (!strategies.contains(strategy)) {
      throw Spelling.notLoaded(
          "strategy",
          value(STRATEGY).text(),
          " for " + STRATEGY + value(STRATEGY).inSource(),
          strategies,
          configured);
    }
    tolerance = value(TOLERANCE).tolerance();
    timeLimitNanos = value(TIME_LIMIT).nanos();
    threads = value(THREADS).threads();
    seed = value(SEED).wholeNumber();
  }

  private void requireLoaded(Registry registry) {
    if (strict && !registry.failures().isEmpty()) {
      throw registry.failures().get(0);
    }
  }

  /** Returns the providers, configured with this policy's settings. */
  public Registry registry() {
    return configured;
  }

  private void put(PolicyEntry value) {
    entries.put(value.key(), value);
  }

  private PolicyEntry value(String key) {
    return Objects.requireNonNull(entries.get(key));
  }

  /**
   * Returns whether a key has our prefix, or is one of ours with the prefix mistyped or left out.
   */
  static boolean looksLikeOurs(String key) {
    String lower = Spelling.trim(key).toLowerCase(Locale.ROOT);
    String[] words = lower.split("[._]", 2);
    return lower.startsWith(PREFIX)
        || isBuiltIn(lower)
        || (words.length == 2 && Spelling.isNearly(words[0], "gatepoint") && isBuiltIn(words[1]));
  }

  private static boolean isBuiltIn(String name) {
    return Stream.concat(DEFAULTS.stream().map(PolicyEntry::key), Rule.keys())
        .anyMatch((PREFIX + name.replace('_', '-'))::equals);
  }

  private InvalidInputException unknownKey(PolicyEntry value, List<String> plainKeys) {
    String key = value.key();
    List<String> keys = Stream.concat(plainKeys.stream(), Rule.keys()).toList();
    if (!declared.failures().isEmpty()) {
      return Spelling.notLoaded("policy key", key, value.inSource(), keys, declared);
    }
    boolean hasPrefix =
        Spelling.isNearly(key.toLowerCase(Locale.ROOT).split("[._]", 2)[0], "gatepoint");
    return new InvalidInputException(
        "Unknown policy key %s%s. Did you mean '%s'?"
            .formatted(
                Spelling.quoted(key),
                value.inSource(),
                Spelling.nearest(hasPrefix ? key : PREFIX + key, keys)));
  }

  /** Returns this policy with one entry changed. */
  public Policy with(String key, String text) {
    List<PolicyEntry> changed = new ArrayList<>(entries.values());
    changed.add(new PolicyEntry(key, text));
    return new Policy(changed, declared);
  }

  /** Returns every key with its value, defaults included. */
  public Properties toProperties() {
    Properties properties = new Properties();
    entries.forEach((key, value) -> properties.setProperty(key, value.text()));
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

  /** Returns the rules that prefer providers, whether or not they apply to a problem. */
  public List<Rule> preferences() {
    return rules.stream().filter(rule -> !rule.forbids()).toList();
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

  @Override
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
