package org.dualfield.formats.array;

import org.dualfield.internal.io.Source;
import org.dualfield.internal.text.TextOutput;

/** Warns of the numbers that other tools use for missing values. */
final class Sentinels {
  /** GIS tools mark a gap with the largest float, or a round number near it. */
  private static final double HUGE = 1e30;

  private Sentinels() {}

  private static boolean isCustomary(double size) {
    return size == 999 || size == 9999 || size == 99999 || size == 32768 || size >= HUGE;
  }

  static void check(Source source, double[] values, ArrayOptions options) {
    if (options.noData.isPresent()) {
      return;
    }
    for (double value : values) {
      if (value <= -999 ? isCustomary(-value) : value >= HUGE) {
        String word = TextOutput.compact(value);
        source.notice("took " + word + " for a value; --no-data=" + word + " makes it missing");
        return;
      }
    }
  }
}
