package org.dualfield.theory;

import java.util.function.IntFunction;
import org.dualfield.lattice.Lag;

/**
 * Komaki's series: the covariance is Σ qⁿ P_n, where P_n is the chance that a random walk is at the
 * lag after n steps.
 */
final class WalkSeries {
  private static final int MAX_STEPS = 6000;

  private WalkSeries() {}

  /** On Z^d a walk shares its steps binomially between one axis and those before it. */
  static Approximation onAxes(double[] r, double gap, Lag lag, double tolerance) {
    return refine(steps -> sum(r, gap, lag, steps), gap, tolerance);
  }

  /** On a tree or a complete graph the number of walks depends on the distance alone. */
  static Approximation byDistance(double r, double gap, LagSpace space, Lag lag, double tolerance) {
    return refine(steps -> sumByDistance(r, gap, space, lag.along(0), steps), gap, tolerance);
  }

  private static Approximation refine(
      IntFunction<Approximation> sum, double gap, double tolerance) {
    // The first pass finds the size of the value, from which a relative accuracy follows.
    Approximation first = sum.apply(steps(gap, tolerance > 0 ? tolerance / 2 : 1e-17));
    int more = steps(gap, 1e-16 * Math.abs(first.value()));
    return tolerance > 0 || more <= first.terms() ? first : sum.apply(more);
  }

  /** Returns q^(l+1)/(1 − q), which bounds the walks of more than l steps. */
  static double bound(double gap, int steps) {
    return Math.exp((steps + 1) * Math.log1p(-gap)) / gap;
  }

  /** Returns the fewest steps whose bound meets a target, up to the limit. */
  static int steps(double gap, double target) {
    int steps = 0;
    while (steps < MAX_STEPS && bound(gap, steps) > target) {
      steps++;
    }
    return steps;
  }

  private static Approximation sum(double[] r, double gap, Lag lag, int steps) {
    double[] chances = new double[steps + 1];
    chances[0] = 1;
    double total = 0;
    double sign = 1;
    for (int axis = 0; axis < r.length; axis++) {
      int t = Math.abs(lag.along(axis));
      double weight = Math.abs(r[axis]);
      if (weight > 0) {
        chances =
            merge(line(t, steps), chances, weight / (total + weight), total / (total + weight));
        total += weight;
      }
      sign *= Math.pow(Math.signum(r[axis]), t);
    }
    double sum = 0;
    for (int n = steps; n >= 0; n--) {
      sum = sum * 2 * total + chances[n];
    }
    double rounding = (4.0 + steps) * r.length * Approximation.EPSILON * sum + 1e-290;
    return new Approximation(sign * sum + 0.0, steps + 1L, bound(gap, steps) + rounding);
  }

  private static Approximation sumByDistance(
      double r, double gap, LagSpace space, int distance, int steps) {
    int last = Math.min(space.longest(), Math.max(steps, distance) + 1);
    double[] walks = new double[last + 1];
    walks[0] = 1;
    double sum = 0;
    double size = 0;
    for (int n = 0; n <= steps; n++) {
      sum += walks[distance];
      size += Math.abs(walks[distance]);
      double nearer = walks[0];
      walks[0] = r * space.degree() * walks[1];
      for (int d = 1; d <= Math.min(last, n + 1); d++) {
        double next = r * (nearer + (space.degree() - 1) * walks[Math.min(last, d + 1)]);
        nearer = walks[d];
        walks[d] = Math.abs(next) < 1e-300 ? 0 : next;
      }
    }
    double rounding = (4.0 + 2 * steps) * Approximation.EPSILON * size + 1e-290;
    return new Approximation(sum, steps + 1L, bound(gap, steps) + rounding);
  }

  /** Returns the chance of being at t after each number of steps along one axis. */
  private static double[] line(int t, int steps) {
    double[] chances = new double[steps + 1];
    double[] binomial = new double[steps + 2];
    binomial[0] = 1;
    for (int n = 0; n <= steps; n++) {
      chances[n] = n >= t && (n - t) % 2 == 0 ? binomial[(n - t) / 2] : 0;
      advance(binomial, n, 0.5, 0.5);
    }
    return chances;
  }

  private static double[] merge(double[] axis, double[] before, double share, double rest) {
    double[] chances = new double[axis.length];
    double[] binomial = new double[axis.length + 1];
    binomial[0] = 1;
    for (int n = 0; n < axis.length; n++) {
      for (int m = 0; m <= n; m++) {
        chances[n] += binomial[m] * axis[m] * before[n - m];
      }
      advance(binomial, n, share, rest);
    }
    return chances;
  }

  /** Turns the binomial probabilities of n trials into those of n + 1. */
  private static void advance(double[] binomial, int n, double success, double failure) {
    for (int m = n + 1; m >= 0; m--) {
      double next = failure * binomial[m] + (m > 0 ? success * binomial[m - 1] : 0);
      binomial[m] = next < 1e-300 ? 0 : next;
    }
  }
}
