package org.dualfield.theory;

/**
 * What a {@link Formula} gives. The value may be poor, so read the error beside it.
 *
 * @param value the result
 * @param terms how many terms, nodes or sweeps it took
 * @param error a bound or an estimate of the absolute error, rounding included
 */
public record Approximation(double value, long terms, double error) {
  /** The spacing of doubles at 1. */
  static final double EPSILON = 0x1p-52;

  Approximation times(double factor) {
    return new Approximation(value * factor + 0.0, terms, error * Math.abs(factor));
  }

  Approximation times(Approximation other) {
    double spread = error * Math.abs(other.value) + (Math.abs(value) + error) * other.error;
    return new Approximation(value * other.value + 0.0, terms + other.terms, spread);
  }

  Approximation plus(Approximation other) {
    return new Approximation(value + other.value, terms + other.terms, error + other.error);
  }

  Approximation minus(Approximation other) {
    return plus(other.times(-1));
  }

  /** Returns a value that is in error by so many roundings. */
  static Approximation rounded(double value, long terms, double roundings) {
    return new Approximation(value, terms, roundings * EPSILON * Math.abs(value));
  }
}
