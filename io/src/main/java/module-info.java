/** Reads demand, zone and trip files, and writes answers as JSON, CSV and workbooks. */
module io.gatepoint.io {
  requires transitive io.gatepoint.calibration;
  requires transitive io.gatepoint.geo;
  requires transitive io.gatepoint.maps;
  requires io.gatepoint.jts;
  requires com.fasterxml.aalto;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires org.dhatim.fastexcel;

  exports io.gatepoint.io.files;
  exports io.gatepoint.io.json;
  exports io.gatepoint.io.tables;
}
