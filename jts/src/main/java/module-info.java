/** Areas from and to JTS geometries. */
@SuppressWarnings("requires-transitive-automatic") // JTS has a stable name, but no descriptor.
module io.gatepoint.jts {
  requires transitive io.gatepoint.api;
  requires transitive org.locationtech.jts;

  exports io.gatepoint.jts;
}
