/** Weiszfeld's fixed-point iteration, the methods built on it, and its accelerated form. */
@NullMarked
package io.gatepoint.solvers.weiszfeld;

import org.jspecify.annotations.NullMarked;
