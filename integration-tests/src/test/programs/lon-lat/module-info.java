/** Requires core alone: the geodesy is found by service binding. */
module com.example.lonlat {
  requires io.gatepoint.core;
}
