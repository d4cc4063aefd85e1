/** The search for a good site: sampling for starts, and cutting planes from the best of them. */
@NullMarked
package io.gatepoint.solvers.polygon.search;

import org.jspecify.annotations.NullMarked;
