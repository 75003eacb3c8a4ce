package org.dualfield.samples;

import java.util.Arrays;
import java.util.List;

/** An estimate from draws, beside the closed form that it should meet. */
record Comparison(String name, double estimate, double standardError, double closedForm) {

  /** Returns the comparison for the mean of independent values, one from each replicate. */
  static Comparison ofMean(String name, double[] values, double closedForm) {
    double mean = Arrays.stream(values).sum() / values.length;
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    double error = Math.sqrt(squares / (values.length - 1) / values.length);
    return new Comparison(name, mean, error, closedForm);
  }

  static void print(List<Comparison> rows) {
    System.out.printf("%-26s %9s %8s %9s%n", "", "estimate", "error", "formula");
    for (Comparison row : rows) {
      System.out.printf(
          "%-26s %9.4f %8.4f %9.4f%n", row.name, row.estimate, row.standardError, row.closedForm);
    }
  }
}
