package io.gatepoint.core.plugins;

import io.gatepoint.api.ProviderException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The providers that have failed during one call of the library. */
public final class Faults {
  private static final Logger LOG = LoggerFactory.getLogger(Faults.class);

  private final boolean strict;
  private final Map<String, Fault> byCulprit = new LinkedHashMap<>();

  /** Starts with none; under a strict policy the first one is an error. */
  public Faults(boolean strict) {
    this.strict = strict;
  }

  /** Repeats some work until no provider fails in it. The work must pass over failed providers. */
  public <T> T retrying(Supplier<T> work) {
    while (true) {
      try {
        return work.get();
      } catch (Fault fault) {
        record(fault);
      }
    }
  }

  /** Sets a provider aside. */
  public void record(Fault fault) {
    if (strict || byCulprit.put(fault.culprit(), fault) != null) {
      throw new ProviderException(fault.getMessage() + ".", fault.getCause());
    }
    LOG.warn("{}; the next valid provider takes over.", fault.getMessage());
    LOG.debug("The provider's failure", fault);
  }

  /** Returns whether a provider has been set aside. */
  public boolean excludes(Hired<?> provider) {
    return !byCulprit.isEmpty() && byCulprit.containsKey(provider.toString());
  }

  /** Returns a sentence for each fault. */
  public List<String> warnings() {
    return byCulprit.values().stream().map(f -> f.getMessage() + "; it was set aside.").toList();
  }
}
