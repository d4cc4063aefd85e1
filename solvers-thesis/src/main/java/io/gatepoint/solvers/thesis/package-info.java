/** What the methods of Franco Martín (2012) share: starts, stopping rules and safeguards. */
@NullMarked
package io.gatepoint.solvers.thesis;

import org.jspecify.annotations.NullMarked;
