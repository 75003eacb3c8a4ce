package org.dualfield.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.dualfield.model.Field;

/**
 * A function from a draw to one or more numbers, whose means a {@link Study} estimates. {@link
 * Statistics} has the built-in ones; {@link #of} wraps a function to one number; implement this for
 * anything else. The numbers must be finite, at most 1e140 in size, and depend on the draw alone.
 */
public interface Statistic {
  /** Computes a statistic of one field's draws. One thread uses it at a time. */
  @FunctionalInterface
  interface Evaluator {
    /**
     * Writes each output into {@code values}. The draw has one value for each site, in C order; it
     * may be overwritten, and must not be kept.
     */
    void evaluate(double[] draw, double[] values);
  }

  /** Returns the statistic of a function, which several threads may call at once. */
  static Statistic of(String name, ToDoubleFunction<double[]> function) {
    return new Statistic() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Evaluator evaluator(Field field) {
        return (draw, values) -> values[0] = function.applyAsDouble(draw);
      }
    };
  }

  /** Returns the name in the results; no two statistics of a study may share one. */
  String name();

  /**
   * Returns any text that tells this statistic from another of the same name, such as its settings.
   * It is part of a study's fingerprint, so change it whenever the values change. The default is
   * empty.
   */
  default String version() {
    return "";
  }

  /** Returns the distinct names of the outputs for a field. The default is one empty name. */
  default List<String> outputs(Field field) {
    return List.of("");
  }

  /**
   * Returns a new evaluator, which may hold scratch space. A study asks for one on each thread for
   * each block of replicates, possibly at the same time.
   */
  Evaluator evaluator(Field field);
}
