package io.gatepoint.core.plugins;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.spi.Provider;
import io.gatepoint.api.spi.SearchStoppedException;
import java.util.Objects;
import java.util.function.Function;

/**
 * A provider with its kind and name. Whatever goes wrong in a call to it becomes a {@link Fault} in
 * its name.
 */
public record ProviderHandle<P extends Provider>(ProviderKind<P> kind, String name, P provider) {
  /** Calls the provider. */
  public <T> T call(Function<P, T> work) {
    try {
      return Objects.requireNonNull(work.apply(provider), "it returned null");
    } catch (PassThrough | SearchStoppedException | InvalidNormException notItsFault) {
      throw notItsFault;
    } catch (Throwable e) {
      throw new Fault(this, "threw " + blamable(e), e);
    }
  }

  /**
   * Returns anything that a provider is to blame for, such as the checked exceptions and errors of
   * other JVM languages, and rethrows the JVM's own trouble.
   */
  static Throwable blamable(Throwable thrown) {
    if (thrown instanceof VirtualMachineError error && !(error instanceof StackOverflowError)) {
      throw error;
    }
    return thrown;
  }

  /** Calls a provider that checks the caller's polygons, whose refusal is no fault of its own. */
  public <T> T callWithInput(Function<P, T> work) {
    try {
      return call(work);
    } catch (Fault fault) {
      throw fault.getCause() instanceof InvalidInputException refusal ? refusal : fault;
    }
  }

  /** Returns a fault for something that the provider did, as in "returned NaN". */
  public Fault fault(String what) {
    return new Fault(this, what, null);
  }

  @Override
  public String toString() {
    return kind.noun() + " '" + name + "'";
  }
}
