package org.dualfield.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.dualfield.lattice.Boundary;
import org.dualfield.validate.Row;
import org.junit.jupiter.api.Test;

class IntrinsicVariogramTest {
  @Test
  void aWindowAgreesWithTheFormula() {
    List<Row> rows = IntrinsicVariogram.rows(Boundary.INFINITE);
    assertThat(rows.get(0).closedForm()).isCloseTo(1, within(1e-12));
    double diagonal = 4 / Math.PI * (1 + 1.0 / 3 + 1.0 / 5 + 1.0 / 7);
    assertThat(rows.get(1).closedForm()).isCloseTo(diagonal, within(1e-12));
    for (Row row : rows) {
      assertThat(row.estimate()).isCloseTo(row.closedForm(), within(4 * row.standardError()));
    }
  }

  @Test
  void aTorusFallsShortAtLongLags() {
    Row far = IntrinsicVariogram.rows(Boundary.TORUS).get(2);
    assertThat(far.exact() / far.closedForm()).isCloseTo(1 - 0.087, within(0.0005));
    assertThat(far.estimate()).isLessThan(far.closedForm() - 4 * far.standardError());
  }
}
