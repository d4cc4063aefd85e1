/** The front door: {@link io.gatepoint.core.Gatepoint}, and the ways to make one. */
@NullMarked
package io.gatepoint.core;

import org.jspecify.annotations.NullMarked;
