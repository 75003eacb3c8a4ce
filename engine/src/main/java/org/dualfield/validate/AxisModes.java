package org.dualfield.validate;

import java.util.Arrays;

/**
 * The eigenvectors of one axis of an open box: of w times the Laplacian of a path of n sites, plus
 * a leak g on the diagonal at both ends. They are even and odd in turn about the middle, and are
 * waves cos θm and sin θm in the distance m from it. A free end has g = 0, and an end held at zero
 * g = w. Besag's model with |ρ| &lt; 1 has g &lt; 0, and then the lowest two cling to the ends.
 */
final class AxisModes {
  private final int n;
  private final double w;
  private final double g;

  /** Whether the couplings are negative, which flips the sign of every other site. */
  private final boolean alternating;

  private final double[] eigenvalues;
  private final double[] angles;

  /** The modes that are not taken as waves. */
  private final double[][] bound;

  AxisModes(int n, double coupling, double leak) {
    this.n = n;
    w = Math.abs(coupling);
    g = leak;
    alternating = coupling < 0;
    eigenvalues = new double[n];
    angles = new double[n];
    bound = new double[g < 0 ? 2 : 0][n];
    for (int k = 0; k < n; k++) {
      if (k < bound.length) {
        int mode = k;
        eigenvalues[k] = Search.lastWhere(g, g + w, value -> eliminate(mode, value));
        eliminate(k, eigenvalues[k]);
        unfold(k);
      } else {
        angles[k] = g > 0 ? Math.PI * (k + 1) / (n + 1) : g == 0 ? Math.PI * k / n : angle(k);
        eigenvalues[k] = 4 * w * Math.pow(Math.sin(angles[k] / 2), 2);
      }
    }
  }

  double eigenvalue(int k) {
    return eigenvalues[k];
  }

  /**
   * For the unit vector v of mode k and each lag h, sets {@code products} to Σ v(i)v(i + h) and
   * {@code halfSquares} to ½Σ(v(i) − v(i + h))².
   */
  void pairSums(int k, double[] products, double[] halfSquares) {
    double theta = angles[k];
    double parity = k % 2 == 0 ? 1 : -1;
    double norm = (n + parity * cosines(n, theta)) / 2;
    for (int h = 0; h < products.length; h++) {
      if (k < bound.length) {
        double[] v = bound[k];
        products[h] = 0;
        halfSquares[h] = 0;
        for (int i = h; i < n; i++) {
          products[h] += v[i] * v[i - h];
          halfSquares[h] += (v[i] - v[i - h]) * (v[i] - v[i - h]) / 2;
        }
      } else {
        double wave = parity * cosines(n - h, theta);
        double sine = Math.sin(theta * h / 2);
        products[h] = ((n - h) * (1 - 2 * sine * sine) + wave) / 2 / norm;
        halfSquares[h] = sine * sine * (n - h - wave) / norm;
      }
      if (alternating && h % 2 == 1) {
        halfSquares[h] += 2 * products[h];
        products[h] = -products[h];
      }
    }
  }

  /** Returns Σ cos 2θm over so many points m, a unit apart and symmetric about zero. */
  private static double cosines(int count, double theta) {
    return theta == 0 ? count : Math.sin(count * theta) / Math.sin(theta);
  }

  /** A wave sin(θi + ψ) suits an end if tan ψ = w sin θ/(w cos θ − w + g). */
  private double angle(int k) {
    return Search.lastWhere(
        Math.PI * (k - 1) / (n - 1),
        Math.PI * k / (n - 1),
        theta -> {
          double phase = Math.atan2(w * Math.sin(theta), g - w * (1 - Math.cos(theta)));
          return theta * (n - 1) + 2 * phase < Math.PI * (k + 1);
        });
  }

  /**
   * Eliminates the sites of one half from the middle outwards, and leaves v(i)/v(i − 1) in place of
   * each v(i). All pivots are positive just when the value is below that parity's least eigenvalue.
   */
  private boolean eliminate(int parity, double value) {
    double[] ratios = bound[parity];
    double ratio = 1 - 2 * parity;
    if (n % 2 == 1) {
      ratio = parity == 0 ? 2 * w / (2 * w - value) : 0;
      ratios[n / 2] = ratio;
    }
    for (int i = n / 2 - 1; i > 0; i--) {
      double pivot = w * (2 - ratio) - value;
      if (!(pivot > 0)) {
        return false;
      }
      ratio = w / pivot;
      ratios[i] = ratio;
    }
    return w * (1 - ratio) + g - value > 0;
  }

  private void unfold(int parity) {
    double[] v = bound[parity];
    v[0] = 1;
    for (int i = 1; i < n; i++) {
      v[i] = 2 * i < n ? v[i] * v[i - 1] : (1 - 2 * parity) * v[n - 1 - i];
    }
    double norm = Math.sqrt(Arrays.stream(v).map(x -> x * x).sum());
    Arrays.setAll(v, i -> v[i] / norm);
  }
}
