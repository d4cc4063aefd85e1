/** A small logistics application. Gatepoint's solvers come by service binding. */
module com.example.depots {
  requires io.gatepoint.core;
}
