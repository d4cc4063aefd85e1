package io.gatepoint.core.plugins;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.spi.NamedNorm;
import io.gatepoint.api.spi.Provider;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.api.spi.Settings;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The providers of each kind, in order of name, so that no class-path order can matter. */
public final class Registry {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");
  private static final Pattern RESERVED_NORM = Pattern.compile("l[0-9].*|linf|blocked");

  private static final Pattern RESERVED_KEY =
      Pattern.compile(
          "gatepoint\\.(strategy|tolerance|time-limit|threads|seed|strict|(prefer|forbid)\\..*)");

  private final Map<Class<?>, SortedMap<String, Provider>> byKind = new HashMap<>();
  private final SortedMap<String, Setting> settings = new TreeMap<>();
  private final Map<String, Provider> declarers = new HashMap<>();
  private final List<ProviderException> failures;

  /**
   * Registers the discovered providers and the caller's own instances. An instance replaces a
   * discovered provider of its own class, so that the caller can construct it.
   *
   * @throws InvalidInputException if two providers of one kind share a name, or disagree on a
   *     setting
   */
  public Registry(Discovery discovery, Collection<? extends Provider> instances) {
    failures = new ArrayList<>(discovery.failures());
    ProviderKind.ALL.forEach(kind -> byKind.put(kind.type(), new TreeMap<>()));
    for (Provider found : discovery.providers()) {
      if (instances.stream().noneMatch(own -> own.getClass() == found.getClass())) {
        register(found);
      }
    }
    for (Provider instance : instances) {
      if (ProviderKind.ALL.stream().noneMatch(kind -> kind.type().isInstance(instance))) {
        throw new InvalidInputException(
            origin(instance)
                + " is no NamedNorm, GateFinder, RegionSolver, Router, Strategy, Geodesy,"
                + " AllocationSolver, CandidateSolver or AreaOverlay; implement one.");
      }
      register(instance);
    }
  }

  private Registry(Registry declared, Settings values) {
    settings.putAll(declared.settings);
    failures = new ArrayList<>(declared.failures);
    ProviderKind.ALL.forEach(kind -> byKind.put(kind.type(), new TreeMap<>()));
    for (ProviderKind<?> kind : ProviderKind.ALL) {
      declared.of(kind).forEach((name, provider) -> putConfigured(kind, name, provider, values));
    }
  }

  /** Returns a registry of these providers, each configured with its settings' values. */
  public Registry configured(Settings values) {
    return new Registry(this, values);
  }

  private void putConfigured(
      ProviderKind<?> kind, String name, Provider provider, Settings values) {
    try {
      of(kind).put(name, kind.configured(provider, values));
    } catch (InvalidInputException refusal) {
      throw refusal;
    } catch (Throwable e) {
      failedToLoad(provider, e);
    }
  }

  private void failedToLoad(Provider provider, Throwable e) {
    failures.add(
        new ProviderException(
            origin(provider) + " failed to load: " + ProviderHandle.blamable(e), e));
  }

  private void register(Provider provider) {
    String name;
    List<Setting> declared;
    try {
      name = checkedName(provider);
      declared = checkedSettings(provider);
    } catch (Throwable e) {
      failedToLoad(provider, e);
      return;
    }
    for (ProviderKind<?> kind : ProviderKind.ALL) {
      Provider rival = kind.type().isInstance(provider) ? of(kind).put(name, provider) : null;
      if (rival != null && !rival.equals(provider)) {
        throw new InvalidInputException(
            "The %s name '%s' is taken by both %s and %s; remove or rename one."
                .formatted(kind.noun(), name, origin(rival), origin(provider)));
      }
    }
    declared.forEach(setting -> declare(setting, provider));
  }

  private void declare(Setting setting, Provider provider) {
    Setting known = settings.computeIfAbsent(setting.key(), key -> setting);
    Provider first = declarers.computeIfAbsent(setting.key(), key -> provider);
    if (known.defaultValue() != setting.defaultValue() || !known.range().equals(setting.range())) {
      throw new InvalidInputException(
          "The setting %s has one default or range in %s and another in %s; rename one."
              .formatted(setting.key(), origin(first), origin(provider)));
    }
  }

  private static List<Setting> checkedSettings(Provider provider) {
    List<Setting> declared = List.copyOf(provider.settings());
    for (Setting setting : declared) {
      if (RESERVED_KEY.matcher(setting.key()).matches()) {
        throw new IllegalArgumentException("its setting " + setting.key() + " is reserved");
      }
    }
    return declared;
  }

  private static String checkedName(Provider provider) {
    String name = provider.name();
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException("its name '" + name + "' does not match " + NAME);
    }
    if (name.equals("auto")
        || (provider instanceof NamedNorm && RESERVED_NORM.matcher(name).matches())) {
      throw new IllegalArgumentException("its name '" + name + "' is reserved");
    }
    return name;
  }

  private static String origin(Provider provider) {
    CodeSource source = provider.getClass().getProtectionDomain().getCodeSource();
    return provider.getClass().getName() + (source == null ? "" : " in " + source.getLocation());
  }

  private SortedMap<String, Provider> of(ProviderKind<?> kind) {
    return Objects.requireNonNull(byKind.get(kind.type()));
  }

  /** Returns the names of one kind's providers, in order. */
  public Set<String> names(ProviderKind<?> kind) {
    return Collections.unmodifiableSet(of(kind).keySet());
  }

  /** Returns the provider with a name. */
  public <P extends Provider> Optional<P> find(ProviderKind<P> kind, String name) {
    return Optional.ofNullable(kind.type().cast(of(kind).get(name)));
  }

  /** Returns the settings that the providers declare, by key. */
  public Map<String, Setting> settings() {
    return Collections.unmodifiableMap(settings);
  }

  /** Returns what went wrong with the providers that could not be loaded. */
  public List<ProviderException> failures() {
    return Collections.unmodifiableList(failures);
  }
}
