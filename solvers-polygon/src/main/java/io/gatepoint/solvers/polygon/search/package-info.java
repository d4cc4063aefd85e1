/** The search for a good site: a survey of the whole ground, and descents from its best places. */
@NullMarked
package io.gatepoint.solvers.polygon.search;

import org.jspecify.annotations.NullMarked;
