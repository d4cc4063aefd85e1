/** The evaluator: the true cost of a site, summed along real routes, and the cost's tangents. */
@NullMarked
package io.gatepoint.core.cost;

import org.jspecify.annotations.NullMarked;
