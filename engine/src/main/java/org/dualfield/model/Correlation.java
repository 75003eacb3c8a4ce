package org.dualfield.model;

/**
 * The correlation φ of an isotropic field, as a function of distance at unit length scale.
 *
 * <p>The built-in ones are {@link Matern}, {@link Gaussian}, {@link Cauchy}, {@link Buell3}, {@link
 * Buell4} and {@link Sinc}. A lambda serves as well; it must be positive definite, equal 1 at 0,
 * and be safe to call from several threads.
 */
@FunctionalInterface
public interface Correlation {
  /** Returns φ at a distance of 0 or more. */
  double at(double distance);

  /**
   * Returns 1 − φ, the variogram (semivariance) at unit variance. The built-in correlations keep
   * its relative accuracy at short distances, where this default subtraction cancels.
   */
  default double variogram(double distance) {
    return 1 - at(distance);
  }

  /**
   * Checks that φ is positive definite in a space of so many dimensions. The default accepts all.
   *
   * @throws org.dualfield.InvalidInputException if it is not
   */
  default void checkDimension(int dimension) {}
}
