package io.gatepoint.core.solve;

import io.gatepoint.api.Point;
import io.gatepoint.api.Progress;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What one solve is given beside its problem.
 *
 * @param listener hears of each better site
 * @param start the caller's first guess, which marks one of many solves on parts of a demand
 * @param wantsBound false if only the site will be used
 */
public record SolveRequest(
    Budget budget, Consumer<Progress> listener, @Nullable Point start, boolean wantsBound) {}
