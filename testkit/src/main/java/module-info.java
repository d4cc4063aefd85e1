/** JUnit 5 contract tests that the author of a plugin extends. */
module io.gatepoint.testkit {
  requires transitive io.gatepoint.api;
  requires transitive org.junit.jupiter.api;
  requires io.gatepoint.core;

  exports io.gatepoint.testkit;

  opens io.gatepoint.testkit;
}
