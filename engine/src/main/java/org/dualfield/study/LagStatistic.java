package org.dualfield.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dualfield.estimate.Estimates;
import org.dualfield.estimate.Estimator;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.Lag;
import org.dualfield.model.Field;

/** A built-in statistic with an output for each lag at which the graph has a pair of sites. */
record LagStatistic(String name, String version, Function<Graph, Estimator> estimators)
    implements Statistic {

  /**
   * The statistic on one graph.
   *
   * @param paired the estimator's rows that have pairs
   */
  record OnGraph(Estimator estimator, int[] paired) {
    List<Lag> lags() {
      return Arrays.stream(paired).mapToObj(estimator.lags()::get).toList();
    }

    /** Copies the rows that have pairs. */
    void pick(double[] all, double[] values, int offset) {
      for (int i = 0; i < paired.length; i++) {
        values[offset + i] = all[paired[i]];
      }
    }
  }

  OnGraph on(Graph graph) {
    Estimator estimator = estimators.apply(graph);
    Estimates counts = estimator.estimate(new double[graph.sites()]);
    return new OnGraph(
        estimator,
        IntStream.range(0, counts.rows()).filter(row -> counts.pairs(row) > 0).toArray());
  }

  @Override
  public List<String> outputs(Field field) {
    return on(field.graph()).lags().stream().map(Lag::toString).toList();
  }

  @Override
  public Evaluator evaluator(Field field) {
    OnGraph plan = on(field.graph());
    Estimator.Worker worker = plan.estimator().newWorker();
    double[] all = new double[plan.estimator().rows()];
    return (draw, values) -> {
      worker.estimate(draw, all);
      plan.pick(all, values, 0);
    };
  }
}
