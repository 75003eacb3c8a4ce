package org.dualfield.theory;

/** What a {@link Formula} gives. The value may be poor, so read the error beside it. Immutable. */
public final class Approximation {
  /** The spacing of doubles at 1. */
  static final double EPSILON = 0x1p-52;

  private final double value;
  private final long terms;
  private final double error;

  Approximation(double value, long terms, double error) {
    this.value = value;
    this.terms = terms;
    this.error = error;
  }

  /** Returns the result. */
  public double value() {
    return value;
  }

  /** Returns how many terms, nodes or sweeps it took. */
  public long terms() {
    return terms;
  }

  /** Returns a bound or an estimate of the absolute error, rounding included. */
  public double error() {
    return error;
  }

  @Override
  public String toString() {
    return value + " +- " + error + " after " + terms + " terms";
  }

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
