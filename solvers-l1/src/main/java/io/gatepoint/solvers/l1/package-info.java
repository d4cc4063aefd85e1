/** What is special about ℓ1: its gates have a closed form, and its cost separates by axis. */
@NullMarked
package io.gatepoint.solvers.l1;

import org.jspecify.annotations.NullMarked;
