package io.gatepoint.core.solve;

import io.gatepoint.api.Point;

/** A site with its true cost. */
record SiteCost(Point site, double cost) {}
