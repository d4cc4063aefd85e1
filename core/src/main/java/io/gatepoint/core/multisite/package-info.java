/**
 * Several sites: choosing the counts to solve, running the allocation solver, and finishing,
 * costing and checking its plans on true distances.
 */
@NullMarked
package io.gatepoint.core.multisite;

import org.jspecify.annotations.NullMarked;
