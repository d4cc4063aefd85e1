/** Requires io alone, which in release 0.1.0 held geography, maps and calibration. */
module com.example.released {
  requires io.gatepoint.io;
}
