/**
 * One {@link io.gatepoint.core.territory.TerritoryModel} for each kind of territory, and the
 * evaluators that give its true distances, costs, tangents and routes.
 */
@NullMarked
package io.gatepoint.core.territory;

import org.jspecify.annotations.NullMarked;
