package org.dualfield.testing;

import org.dualfield.lattice.Graph;
import org.dualfield.model.Besag;
import org.dualfield.model.Car;
import org.dualfield.model.Intrinsic;
import org.dualfield.model.Leroux;
import org.dualfield.model.MarkovField;
import org.dualfield.model.Precision;
import org.dualfield.sample.Sampler;
import org.ejml.data.DMatrixRMaj;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.simple.SimpleMatrix;

/** The laws of small fields by dense algebra, straight from the models' definitions. */
public final class Dense {
  private Dense() {}

  /** Returns the precision of a field on a finite graph. */
  public static SimpleMatrix precision(MarkovField field) {
    Graph graph = field.graph();
    SimpleMatrix identity = SimpleMatrix.identity(graph.sites());
    SimpleMatrix q;
    if (field.model() instanceof Car car) {
      q = identity.minus(adjacency(graph, car.weights(graph.directions())));
    } else if (field.model() instanceof Intrinsic intrinsic) {
      SimpleMatrix c = adjacency(graph, intrinsic.weights(graph));
      q = rowSums(c).minus(c);
    } else if (field.model() instanceof Leroux leroux) {
      SimpleMatrix c = adjacency(graph);
      q = rowSums(c).minus(c).scale(leroux.rho()).plus(identity.scale(1 - leroux.rho()));
    } else if (field.model() instanceof Besag besag) {
      q = besag(besag, graph);
    } else {
      var sparse = ((Precision) field.model()).matrix();
      q = SimpleMatrix.wrap(DConvertMatrixStruct.convert(sparse, (DMatrixRMaj) null));
    }
    return q.divide(field.variance());
  }

  /** Returns the covariance of a field on a finite graph. */
  public static SimpleMatrix covariance(MarkovField field) {
    return pseudoInverse(precision(field));
  }

  /** Returns the pseudo-inverse of a symmetric matrix, whose tiny eigenvalues count as zero. */
  public static SimpleMatrix pseudoInverse(SimpleMatrix q) {
    var svd = q.svd();
    var inverse = new SimpleMatrix(q.getNumRows(), q.getNumRows());
    for (int k = 0; k < q.getNumRows(); k++) {
      double value = svd.getSingleValue(k);
      inverse.set(k, k, value > 1e-12 * svd.getSingleValue(0) ? 1 / value : 0);
    }
    return svd.getV().mult(inverse).mult(svd.getU().transpose());
  }

  /** Returns the adjacency matrix, with a factor for each direction if any are given. */
  public static SimpleMatrix adjacency(Graph graph, double... factors) {
    var c = new SimpleMatrix(graph.sites(), graph.sites());
    graph.forEachEdge(
        (i, j, weight, direction) -> {
          c.set(i, j, factors.length == 0 ? weight : weight * factors[direction]);
          c.set(j, i, c.get(i, j));
        });
    return c;
  }

  /** Returns m, the draw for z = 0. */
  public static double[] mean(Sampler sampler) {
    return sampler.draw(new double[sampler.noiseSize()]);
  }

  /** Returns MMᵀ, by feeding the sampler the identity. */
  public static SimpleMatrix covariance(Sampler sampler) {
    double[] mean = mean(sampler);
    var m = new SimpleMatrix(mean.length, sampler.noiseSize());
    sampler.forEach(
        column -> {
          int[] next = {0};
          return () -> next[0]++ == column ? 1 : 0;
        },
        0,
        sampler.noiseSize(),
        (x, column) -> {
          for (int i = 0; i < x.length; i++) {
            m.set(i, (int) column, x[i] - mean[i]);
          }
        });
    return m.mult(m.transpose());
  }

  /** Returns the largest difference of two entries, over the largest expected entry if above 1. */
  public static double distance(SimpleMatrix actual, SimpleMatrix expected) {
    return actual.hasUncountable()
        ? Double.POSITIVE_INFINITY
        : actual.minus(expected).elementMaxAbs() / Math.max(1, expected.elementMaxAbs());
  }

  private static SimpleMatrix besag(Besag model, Graph graph) {
    SimpleMatrix c = adjacency(graph);
    SimpleMatrix q = rowSums(c).minus(c.scale(model.rho()));
    for (int i = 0; i < graph.sites(); i++) {
      q.set(i, i, graph.degree(i) == 0 ? 1 : q.get(i, i));
    }
    if (!model.scaled()) {
      return q;
    }
    SimpleMatrix covariance = pseudoInverse(q);
    var components = graph.components();
    double[] logs = new double[components.count()];
    for (int i = 0; i < graph.sites(); i++) {
      logs[components.of(i)] += Math.log(covariance.get(i, i)) / components.size(components.of(i));
    }
    var scales = new SimpleMatrix(graph.sites(), graph.sites());
    for (int i = 0; i < graph.sites(); i++) {
      scales.set(i, i, Math.exp(logs[components.of(i)]));
    }
    return scales.mult(q);
  }

  private static SimpleMatrix rowSums(SimpleMatrix c) {
    return SimpleMatrix.diag(c.mult(SimpleMatrix.ones(c.getNumRows(), 1)).getDDRM().getData());
  }
}
