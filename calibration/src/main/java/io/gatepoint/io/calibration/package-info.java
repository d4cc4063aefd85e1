/** Fits norms to driven trips. Start at {@link io.gatepoint.io.calibration.Calibration}. */
@NullMarked
package io.gatepoint.io.calibration;

import org.jspecify.annotations.NullMarked;
