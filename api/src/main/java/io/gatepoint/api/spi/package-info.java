/**
 * What plugins implement: {@link io.gatepoint.api.spi.NamedNorm}, {@link
 * io.gatepoint.api.spi.GateFinder}, {@link io.gatepoint.api.spi.RegionSolver}, {@link
 * io.gatepoint.api.spi.Strategy}, {@link io.gatepoint.api.spi.Router}, {@link
 * io.gatepoint.api.spi.AllocationSolver}, {@link io.gatepoint.api.spi.CandidateSolver}, {@link
 * io.gatepoint.api.spi.AreaOverlay} and {@link io.gatepoint.api.spi.Geodesy}, each registered for
 * {@link java.util.ServiceLoader}; and the values that they exchange with Gatepoint.
 */
@NullMarked
package io.gatepoint.api.spi;

import org.jspecify.annotations.NullMarked;
