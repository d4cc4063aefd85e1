package io.gatepoint.core.prepared;

import io.gatepoint.api.spi.Geodesy;
import io.gatepoint.core.plugins.CallerFailure;
import io.gatepoint.core.plugins.Fault;
import io.gatepoint.core.plugins.ProviderHandle;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A problem as its {@link Geodesy} has prepared it. Once at work, a geodesy has no stand-in. */
record EarthModel(
    ProviderHandle<Geodesy> geodesy, Geodesy.Prepared prepared, List<String> faultWarnings) {
  <T> T call(Function<Geodesy.Prepared, T> work) {
    try {
      return geodesy.callWithInput(unused -> work.apply(prepared));
    } catch (CallerFailure carried) {
      throw carried.failure();
    } catch (Fault fault) {
      throw fault.asError();
    }
  }

  List<String> warnings() {
    return Stream.concat(faultWarnings.stream(), call(Geodesy.Prepared::warnings).stream())
        .toList();
  }
}
