package org.dualfield.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.dualfield.law.Law;
import org.junit.jupiter.api.Test;

class BesagPriorTest {
  private final double[] exact = Law.of(BesagPrior.prior()).variances();

  @Test
  void eachComponentHasAGeometricMeanVarianceOfOne() {
    assertThat(Arrays.stream(exact, 0, 6).map(Math::log).sum()).isCloseTo(0, within(1e-12));
    assertThat(Arrays.copyOfRange(exact, 6, 9))
        .containsExactly(new double[] {1, 1, 1}, within(1e-12));
    assertThat(exact[0]).as("the cape").isEqualTo(Arrays.stream(exact).max().orElseThrow());
  }

  @Test
  void theDrawsHaveThoseVariances() {
    double[] simulated = BesagPrior.simulatedVariances(BesagPrior.prior());
    for (int i = 0; i < exact.length; i++) {
      double standardError = exact[i] * Math.sqrt(2.0 / BesagPrior.DRAWS);
      assertThat(simulated[i]).isCloseTo(exact[i], within(4 * standardError));
    }
  }
}
