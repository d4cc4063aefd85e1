package io.gatepoint.solvers.allocation.search;

import io.gatepoint.api.Legs;

/** The part of a {@link io.gatepoint.api.spi.DistanceMeter} that the search uses. */
interface SiteDistances {
  Legs measure(int[] points, int count, double x, double y);
}
