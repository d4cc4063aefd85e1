package io.gatepoint.core.plugins;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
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

  private static final String SET_ASIDE = "; it was set aside.";

  private final boolean strict;
  private final List<Norm> norms;
  private final Map<String, Fault> byProvider = new LinkedHashMap<>();

  /** Starts with none, for work with these norms. Under a strict policy the first is an error. */
  public Faults(boolean strict, List<Norm> norms) {
    this.norms = norms;
    this.strict = strict;
  }

  /** Returns a record that starts with these faults, for another call. */
  public Faults copy() {
    Faults copy = new Faults(strict, norms);
    copy.byProvider.putAll(byProvider);
    return copy;
  }

  /** Returns how many providers have been set aside. */
  public int count() {
    return byProvider.size();
  }

  /** Repeats some work until no provider fails in it. The work must pass over failed providers. */
  public <T> T retrying(Supplier<T> work) {
    while (true) {
      try {
        return work.get();
      } catch (Fault fault) {
        record(fault);
      } catch (CallerFailure carried) {
        throw carried.failure();
      } catch (ProviderException | InvalidInputException explained) {
        throw explained;
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
        NormCheck.blame(norms, e);
        throw e;
      }
    }
  }

  /** Sets a provider aside, unless a norm is to blame for its fault. */
  public void record(Fault fault) {
    NormCheck.blame(norms, fault);
    if (strict || byProvider.put(fault.provider(), fault) != null) {
      throw fault.asError();
    }
    LOG.warn("{}; the next valid provider takes over.", fault.getMessage());
    LOG.debug("The provider's failure", fault);
  }

  /** Returns whether a provider has been set aside. */
  public boolean excludes(ProviderHandle<?> provider) {
    return !byProvider.isEmpty() && byProvider.containsKey(provider.toString());
  }

  /** Returns a sentence for each fault. */
  public List<String> warnings() {
    return byProvider.values().stream().map(f -> f.getMessage() + SET_ASIDE).toList();
  }

  /** Returns whether a warning is one of those. */
  public static boolean isFaultWarning(String warning) {
    return warning.endsWith(SET_ASIDE);
  }
}
