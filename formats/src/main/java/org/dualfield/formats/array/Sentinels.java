package org.dualfield.formats.array;

import org.dualfield.internal.io.Source;

/** Warns of the numbers that other tools use for missing values. */
final class Sentinels {
  private Sentinels() {}

  static void check(Source source, double[] values, ArrayOptions options) {
    if (options.noData.isPresent()) {
      return;
    }
    for (double value : values) {
      if (value == -999 || value == -9999) {
        source.notice(
            "took " + (int) value + " for a value; --no-data=" + (int) value + " makes it missing");
        return;
      }
    }
  }
}
