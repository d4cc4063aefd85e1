package io.gatepoint.core.solve;

import io.gatepoint.api.Point;

/** A site with its true cost. */
record Candidate(Point site, double cost) {}
