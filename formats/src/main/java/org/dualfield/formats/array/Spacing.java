package org.dualfield.formats.array;

import java.util.Arrays;
import org.dualfield.internal.io.Doubles;
import org.dualfield.internal.io.Failures;
import org.dualfield.internal.io.Ints;
import org.dualfield.internal.io.Limits;
import org.dualfield.internal.io.Source;
import org.dualfield.internal.text.TextOutput;

/** The regular steps on which the coordinates along one axis lie. */
record Spacing(double origin, double step, int count) {
  /** How far from its cell a coordinate may lie, in steps: enough for a few printed digits. */
  private static final double SLACK = 0.02;

  /** Fits the coarsest steps that hold every coordinate, where some two are one step apart. */
  static Spacing fit(Source source, String axis, double[] coordinates, Ints lines) {
    double[] sorted = distinct(coordinates);
    double low = sorted[0];
    double high = sorted[sorted.length - 1];
    double noise = Math.max(1e-9 * (high - low), 4 * Math.ulp(Math.max(-low, high)));
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < sorted.length; i++) {
      double gap = sorted[i] - sorted[i - 1];
      least = gap > noise ? Math.min(least, gap) : least;
    }
    if (high - low <= noise && Double.isFinite(noise)) {
      return new Spacing(low, 1, 1);
    }
    // Counting gap by gap keeps the rounding of the least gap from adding up along the axis.
    double steps = 0;
    for (int i = 1; i < sorted.length; i++) {
      steps += Math.rint((sorted[i] - sorted[i - 1]) / least);
    }
    var spacing = new Spacing(low, (high - low) / steps, (int) Math.min(steps + 1, Limits.VALUES));
    for (int row = 0; row < coordinates.length; row++) {
      double position = (coordinates[row] - low) / spacing.step;
      if (!(Math.abs(position - Math.rint(position)) <= SLACK && steps < Limits.VALUES)) {
        throw source.refuse(
            lines.get(row),
            "the coordinates "
                + Failures.quote(axis)
                + " are not on a regular spacing: "
                + TextOutput.compact(coordinates[row])
                + " falls between steps of "
                + TextOutput.compact(least)
                + " from "
                + TextOutput.compact(low)
                + "; --column and --coordinates say which columns are which");
      }
    }
    return spacing;
  }

  /** Returns the different values in ascending order. */
  static double[] distinct(double[] values) {
    // Coordinates repeat heavily, so a small cache of those seen leaves little to sort.
    double[] seen = new double[1 << 14];
    Arrays.fill(seen, Double.NaN);
    var unseen = new Doubles();
    for (double value : values) {
      int slot = (int) ((Double.doubleToRawLongBits(value) * 0x9e3779b97f4a7c15L) >>> 50);
      if (seen[slot] != value) {
        seen[slot] = value;
        unseen.add(value);
      }
    }
    double[] sorted = unseen.toArray();
    Arrays.sort(sorted);
    int count = 0;
    for (double value : sorted) {
      if (count == 0 || value != sorted[count - 1]) {
        sorted[count++] = value + 0.0;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  int index(double coordinate) {
    return (int) Math.rint((coordinate - origin) / step);
  }
}
