package com.example.blocknorm;

import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.testkit.GateFinderContract;
import java.util.List;

class BlockGateFinderTest extends GateFinderContract {
  @Override
  protected GateFinder finder() {
    return new BlockGateFinder();
  }

  @Override
  protected List<Norm> norms() {
    return List.of(
        new Octilinear().norm(), BlockNorm.of("uneven", 0, 20, 100).scaled(1.4).turned(7));
  }
}
