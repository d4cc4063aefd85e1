/** Demand, zone and trip files, longitude and latitude, calibration and maps. */
module io.gatepoint.io {
  requires transitive io.gatepoint.core;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires GeographicLib.Java;
  requires hipparchus.core;
  requires hipparchus.optim;
  requires org.dhatim.fastexcel.reader;
  requires org.locationtech.jts;

  exports io.gatepoint.io.calibration;
  exports io.gatepoint.io.files;
  exports io.gatepoint.io.geo;
  exports io.gatepoint.io.map;
}
