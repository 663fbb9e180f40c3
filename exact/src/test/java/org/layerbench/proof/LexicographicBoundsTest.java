package org.layerbench.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Objective;
import org.layerbench.code.Rates;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Network;

class LexicographicBoundsTest {
  /** Its max-flow bounds are 1 1 2 3. */
  private static final Network NETWORK =
      Network.of(
          InstanceJson.read(
              Path.of(
                  System.getProperty("layerbench.root"), "instances/cases/four-receivers.json")));

  @Test
  void ratesAboveAClosedLevelLeaveNoLevelOpen() {
    var bounds = new LexicographicBounds(NETWORK, Objective.FAIRNESS);
    bounds.lower(2, Rates.of(1, 1, 1, 2), 1);
    assertThat(bounds.openLevel(Rates.of(1, 1, 1, 2))).isEqualTo(3);
    assertThat(bounds.openLevel(Rates.of(1, 1, 2, 2))).isEqualTo(LexicographicBounds.CLOSED);
  }

  /** A narrower class that serves fewer at layer 2 may have room for layer 3. */
  @Test
  void aWiderBoundHoldsOnlyWhileTheCountsBelowItAreMet() {
    var wider = new LexicographicBounds(NETWORK, Objective.FAIRNESS);
    wider.lower(3, Rates.of(1, 1, 2, 2), 0);
    var narrower = new LexicographicBounds(NETWORK, Objective.FAIRNESS);
    narrower.limitBy(wider, Rates.of(1, 1, 1, 2));
    assertThat(narrower.upperBound(3)).isEqualTo(1);
    narrower.limitBy(wider, Rates.of(1, 1, 2, 2));
    assertThat(narrower.upperBound(3)).isZero();
  }
}
