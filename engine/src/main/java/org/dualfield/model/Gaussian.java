package org.dualfield.model;

/** The correlation φ(r) = exp(−r²), valid in every dimension. */
public record Gaussian() implements Correlation {

  @Override
  public double at(double distance) {
    double r = CorrelationChecks.distance(distance);
    return Math.exp(-r * r);
  }

  @Override
  public double variogram(double distance) {
    double r = CorrelationChecks.distance(distance);
    return -Math.expm1(-r * r);
  }

  /** Returns the model's name on the command line. */
  @Override
  public String toString() {
    return "gaussian";
  }
}
