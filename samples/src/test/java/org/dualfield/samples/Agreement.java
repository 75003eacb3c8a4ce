package org.dualfield.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;

/** The check that the samples' comparisons share. */
final class Agreement {
  private Agreement() {}

  /** Allows four standard errors (a false alarm in some 5,000 rows), which must be small. */
  static void check(List<Comparison> rows, int count, double largestError) {
    assertThat(rows).hasSize(count);
    for (Comparison row : rows) {
      assertThat(row.standardError()).as(row.name()).isLessThan(largestError);
      assertThat(row.estimate())
          .as(row.name())
          .isCloseTo(row.closedForm(), within(4 * row.standardError()));
    }
  }
}
