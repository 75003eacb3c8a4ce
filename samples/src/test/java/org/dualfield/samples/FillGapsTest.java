package org.dualfield.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class FillGapsTest {
  @Test
  void theModelBeatsTheMeanAndKnowsItsError() {
    FillGaps.Errors errors = FillGaps.errors();
    assertThat(errors.ofModel()).isLessThan(errors.ofGridMean());
    // The 2x2 gaps are independent, and none varies more than one squared normal would.
    double standardError = errors.predicted() * Math.sqrt(2.0 / (errors.gaps() / 4.0));
    assertThat(errors.ofModel()).isCloseTo(errors.predicted(), within(4 * standardError));
  }
}
