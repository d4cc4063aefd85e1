package io.gatepoint.core.solve;

import io.gatepoint.api.Point;
import io.gatepoint.api.Progress;
import java.time.Duration;

/** The values of a {@link Progress}. */
public record ProgressReport(Point site, double cost, long evaluations, Duration elapsed)
    implements Progress {}
