package org.dualfield.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class KunschIncrementsTest {
  @Test
  void conditionedNoiseHasTheIncrementsCovariances() {
    List<Comparison> rows = KunschIncrements.covariances();
    // Conditioning takes the variances 1 and 3 down to 2/3 and 1.
    assertThat(rows.get(0).closedForm()).isCloseTo(2.0 / 3, within(1e-12));
    assertThat(rows.get(3).closedForm()).isCloseTo(1, within(1e-12));
    Agreement.check(rows, 8, 0.004);
  }
}
