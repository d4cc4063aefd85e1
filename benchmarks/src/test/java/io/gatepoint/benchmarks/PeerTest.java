package io.gatepoint.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.gatepoint.api.Solution;
import io.gatepoint.core.Gatepoint;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A ratio to the peer means something only if the peer solves the same problem. */
class PeerTest {
  @ParameterizedTest
  @ValueSource(strings = {"l2/l1", "l1.5/l1", "linf/l1", "linf/l1.5", "l3/l1.2"})
  void thePeerEndsAtOrJustAboveTheProvenOptimum(String pair) {
    Workload workload = new Workload(pair, "uniform", 200);
    Solution best = workload.prove(Gatepoint.create(), workload.territory());

    assertThat(new Peer(workload).solve()).isBetween(best.lowerBound(), best.cost() * 1.001);
  }
}
