package io.gatepoint.core.territory;

import io.gatepoint.api.Legs;
import io.gatepoint.api.spi.Trips;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** One thread's arrays for measuring a block of trips, each made on first use. */
final class Workspace {
  /** A block is small enough to stay in the cache, and long enough for vector loops to pay. */
  private static final int LARGEST_BLOCK = 1200;

  final int blockSize;
  final Legs legs;
  private final IdentityHashMap<GatedTrips, Trips> trips = new IdentityHashMap<>(2);
  private @Nullable Legs results;

  Workspace(int demandSize) {
    blockSize = Math.min(LARGEST_BLOCK, demandSize);
    legs = new Legs(blockSize);
  }

  Trips trips(GatedTrips rule) {
    return trips.computeIfAbsent(rule, it -> it.newTrips(blockSize));
  }

  /** Returns a second batch, for a rule that chooses among several ways. */
  Legs results() {
    if (results == null) {
      results = new Legs(blockSize);
    }
    return results;
  }
}
