/** The strategy {@code bsss}: big square, small square branch and bound over the whole plane. */
@NullMarked
package io.gatepoint.solvers.general.squares;

import org.jspecify.annotations.NullMarked;
