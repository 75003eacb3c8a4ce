package org.dualfield.testing;

import java.util.stream.IntStream;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Components;
import org.dualfield.model.Besag;
import org.dualfield.model.ConditionedField;
import org.dualfield.model.MarkovField;
import org.ejml.simple.SimpleMatrix;

/**
 * The moments of a conditioned field by kriging with its dense covariance, which shares nothing
 * with the samplers' route through the precision. A free level is an unknown constant, as in
 * ordinary kriging.
 *
 * @param mean each site's mean
 * @param covariance the covariance matrix
 */
public record DenseConditioning(double[] mean, SimpleMatrix covariance) {

  /** Conditions on the observations, then on each constraint. */
  public static DenseConditioning of(ConditionedField field) {
    DenseConditioning result = observed(field);
    SimpleMatrix mean = new SimpleMatrix(result.mean());
    SimpleMatrix covariance = result.covariance();
    for (int k = 0; k < field.constraintValues().length; k++) {
      var a = new SimpleMatrix(field.constraintCoefficients()[k]);
      SimpleMatrix gain = covariance.mult(a).divide(a.dot(covariance.mult(a)));
      mean = mean.plus(gain.scale(field.constraintValues()[k] - a.dot(mean)));
      covariance = covariance.minus(gain.mult(a.transpose().mult(covariance)));
    }
    return new DenseConditioning(mean.getDDRM().getData(), covariance);
  }

  private static DenseConditioning observed(ConditionedField field) {
    MarkovField prior = field.prior();
    boolean window = prior.graph().boundary() == Boundary.INFINITE;
    SimpleMatrix sigma = window ? Windows.covariance(prior) : Dense.covariance(prior);
    double[] data = field.observations();
    int[] seen = IntStream.range(0, data.length).filter(i -> !Double.isNaN(data[i])).toArray();
    if (seen.length == 0) {
      return new DenseConditioning(new double[data.length], sigma);
    }
    Components parts = prior.graph().components();
    int[] free =
        IntStream.of(seen)
            .map(parts::of)
            .distinct()
            .filter(c -> prior.isImproper())
            .filter(c -> !(prior.model() instanceof Besag) || parts.size(c) > 1)
            .toArray();
    int m = seen.length;
    var system = new SimpleMatrix(m + free.length, m + free.length);
    var sides = new SimpleMatrix(m + free.length, data.length);
    var values = new SimpleMatrix(m + free.length, 1);
    for (int a = 0; a < m + free.length; a++) {
      for (int i = 0; i < data.length; i++) {
        sides.set(a, i, a < m ? sigma.get(seen[a], i) : parts.of(i) == free[a - m] ? 1 : 0);
      }
      for (int b = 0; b < m; b++) {
        system.set(a, b, sides.get(a, seen[b]) + (a == b ? field.errorVariance() : 0));
        system.set(b, a, system.get(a, b));
      }
      values.set(a, a < m ? data[seen[a]] : 0);
    }
    SimpleMatrix weights = system.solve(sides).transpose();
    return new DenseConditioning(
        weights.mult(values).getDDRM().getData(), sigma.minus(weights.mult(sides)));
  }
}
