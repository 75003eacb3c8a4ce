package org.dualfield.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dualfield.theory.Formula;
import org.junit.jupiter.api.Test;

class KomakiTableTest {
  @Test
  void theDualProcessEndsAtTheNeighbours() {
    List<Comparison> rows = KomakiTable.dualProcess();
    assertThat(rows)
        .extracting(Comparison::closedForm)
        .containsExactly(1.0, 1.0, -0.24, 0.0, 0.0, 0.0);
    Agreement.check(rows, 6, 0.003);
  }

  @Test
  void theCountsAreThePapers() {
    assertThat(KomakiTable.sweeps(Formula.JACOBI, 0.01)).containsExactly(57L, 115L);
    assertThat(KomakiTable.sweeps(Formula.GAUSS_SEIDEL, 0.001)).containsExactly(53L, 105L);
    assertThat(KomakiTable.sweeps(Formula.SOR, 0.01)).containsExactly(12L, 18L, 41L, 130L);
  }
}
