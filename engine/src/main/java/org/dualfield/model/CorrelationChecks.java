package org.dualfield.model;

import org.dualfield.InvalidInputException;

/** The argument checks that the built-in correlations share. */
final class CorrelationChecks {
  private CorrelationChecks() {}

  static void positive(String name, double value) {
    if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
      throw new InvalidInputException(name + " must be positive and finite, not " + value);
    }
  }

  /** Returns a valid distance, with infinity made finite so that products with 0 stay numbers. */
  static double distance(double value) {
    if (!(value >= 0)) {
      throw new InvalidInputException("a distance must be 0 or more, not " + value);
    }
    return Math.min(value, Double.MAX_VALUE);
  }
}
