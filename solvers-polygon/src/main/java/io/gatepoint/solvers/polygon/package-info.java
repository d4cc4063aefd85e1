/** The providers for polygon zones: a router, and a solver that searches the whole plane. */
@NullMarked
package io.gatepoint.solvers.polygon;

import org.jspecify.annotations.NullMarked;
