/** Fits norms to driven trips. */
module io.gatepoint.calibration {
  requires transitive io.gatepoint.geo;
  requires hipparchus.core;
  requires hipparchus.optim;

  exports io.gatepoint.io.calibration;
}
