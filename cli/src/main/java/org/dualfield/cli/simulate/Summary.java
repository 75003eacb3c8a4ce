package org.dualfield.cli.simulate;

import org.dualfield.cli.frame.Table;

/**
 * The moments and extremes of some values, leaving out NaN.
 *
 * @param count how many there are
 * @param mean their mean
 * @param squares their sum of squares about the mean
 * @param least their minimum
 * @param most their maximum
 */
record Summary(double count, double mean, double squares, double least, double most) {
  static final Summary EMPTY =
      new Summary(0, 0, 0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  static Summary of(double[] values) {
    int count = 0;
    double sum = 0;
    double least = EMPTY.least;
    double most = EMPTY.most;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        count++;
        sum += value;
        least = value < least ? value : least;
        most = value > most ? value : most;
      }
    }
    double mean = count == 0 ? 0 : sum / count;
    double squares = 0;
    for (double value : values) {
      squares += Double.isNaN(value) ? 0 : (value - mean) * (value - mean);
    }
    return new Summary(count, mean, squares, least, most);
  }

  Summary plus(Summary other) {
    double share = other.count == 0 ? 0 : other.count / (count + other.count);
    double shift = other.mean - mean;
    return new Summary(
        count + other.count,
        mean + share * shift,
        squares + other.squares + count * share * shift * shift,
        Math.min(least, other.least),
        Math.max(most, other.most));
  }

  void addTo(Table table) {
    double none = count == 0 ? Double.NaN : 0;
    table.row("mean", mean + none);
    table.row("variance", squares / count);
    table.row("min", least + none);
    table.row("max", most + none);
  }
}
