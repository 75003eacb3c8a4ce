package org.dualfield.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class SphereExtrapolationTest {
  @Test
  void theRegressionFindsTheWeightAndTheError() {
    List<Comparison> rows = SphereExtrapolation.regression();
    // In three dimensions V is the integral of (1 + d)exp(-d) d/(2r²) up to d = 2r.
    double variance = (3 - (3 + 3 * 2.6 + 2.6 * 2.6) * Math.exp(-2.6)) / (2 * 1.3 * 1.3);
    assertThat(rows.get(0).closedForm()).isCloseTo(2.3 * Math.exp(-1.3) / variance, within(1e-12));
    Agreement.check(rows, 2, 0.006);
  }
}
