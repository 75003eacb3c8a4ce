package org.dualfield.samples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class YourOwnTest {
  @Test
  void eachHasItsExactLawAtEveryLag() {
    assertThat(YourOwn.verdicts().values())
        .hasSize(4)
        .allMatch(verdict -> verdict.passed() && !verdict.reason().contains("not tested"));
  }
}
