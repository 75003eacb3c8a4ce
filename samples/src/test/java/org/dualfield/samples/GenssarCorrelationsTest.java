package org.dualfield.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class GenssarCorrelationsTest {
  @Test
  void anExponentOfOneGivesPowersOfPhi() {
    List<Comparison> rows = GenssarCorrelations.correlations(1);
    assertThat(rows.get(3).closedForm()).isCloseTo(0.6 * 0.6 * 0.6 * 0.4 * 0.4, within(1e-13));
    Agreement.check(rows, 4, 0.005);
  }

  @Test
  void fractionalExponentsAgreeToo() {
    Agreement.check(GenssarCorrelations.correlations(0.5), 4, 0.005);
    Agreement.check(GenssarCorrelations.correlations(1.8), 4, 0.005);
  }
}
