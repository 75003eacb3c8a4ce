package org.dualfield.samples;

import java.util.Arrays;
import java.util.List;
import org.dualfield.model.Isotropic;
import org.dualfield.model.Matern;
import org.dualfield.sample.Noise;
import org.dualfield.sample.Sampler;
import org.dualfield.theory.Extrapolation;

/**
 * How well does a field's mean over a sphere predict its value at the centre? Regressing one on the
 * other across draws should give Semenovs'ka and Yadrenko's weight and mean squared error.
 */
public final class SphereExtrapolation {
  private static final double RADIUS = 1.3;
  private static final int POINTS = 300;
  private static final int REPLICATES = 20_000;

  private SphereExtrapolation() {}

  /** Prints the regression beside the formulas, for Matérn's ν = 3/2 in three dimensions. */
  public static void main(String[] args) {
    Comparison.print(regression());
  }

  static List<Comparison> regression() {
    var correlation = new Matern(1.5);
    double[] centres = new double[REPLICATES];
    double[] means = new double[REPLICATES];
    Sampler.of(new Isotropic(correlation, 1).at(points()))
        .forEach(
            Noise.seeded(1),
            0,
            REPLICATES,
            (draw, k) -> {
              centres[(int) k] = draw[POINTS];
              means[(int) k] = Arrays.stream(draw, 0, POINTS).sum() / POINTS;
            });
    double squares = dot(means, means);
    double weight = dot(means, centres) / squares;
    double mse = (dot(centres, centres) - weight * weight * squares) / (REPLICATES - 1);
    Extrapolation theory = Extrapolation.of(correlation, 3, RADIUS);
    return List.of(
        new Comparison("weight", weight, Math.sqrt(mse / squares), theory.weight()),
        new Comparison("mse", mse, mse * Math.sqrt(2.0 / (REPLICATES - 1)), theory.mse()));
  }

  /**
   * Returns points of equal area along a golden-angle spiral on the sphere, and then the centre.
   */
  private static double[][] points() {
    double[][] points = new double[POINTS + 1][3];
    for (int i = 0; i < POINTS; i++) {
      double height = RADIUS * ((2.0 * i + 1) / POINTS - 1);
      double ring = Math.sqrt(RADIUS * RADIUS - height * height);
      double angle = i * Math.PI * (3 - Math.sqrt(5));
      points[i] = new double[] {ring * Math.cos(angle), ring * Math.sin(angle), height};
    }
    return points;
  }

  private static double dot(double[] u, double[] v) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      sum += u[i] * v[i];
    }
    return sum;
  }
}
