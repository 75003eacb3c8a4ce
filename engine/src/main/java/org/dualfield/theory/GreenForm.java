package org.dualfield.theory;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dualfield.InvalidInputException;
import org.dualfield.internal.green.Green;
import org.dualfield.internal.util.Memory;
import org.dualfield.internal.util.Numbers;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.Lags;
import org.jspecify.annotations.Nullable;

/** A {@link Green} function behind the public interface: checks lags, scales, and picks tables. */
final class GreenForm implements ClosedForm {
  /** One value on its own costs about as much as this many entries of a table. */
  private static final int ENTRIES_PER_VALUE = 100;

  private final Green green;
  private final @Nullable Green precision;
  private final LagSpace space;
  private final double conditionalVariance;
  private final double scale;

  /** Creates the form of a model that is not Markov. */
  GreenForm(Green green, LagSpace space) {
    this(green, null, space, 1, 1);
  }

  /** Creates the form of a Markov model. */
  GreenForm(Green green, Autoregression field, LagSpace space) {
    this(green, new PrecisionGreen(field.weights(), space), space, field.scale(), field.scale());
  }

  private GreenForm(
      Green green,
      @Nullable Green precision,
      LagSpace space,
      double conditionalVariance,
      double scale) {
    this.green = green;
    this.precision = precision;
    this.space = space;
    this.conditionalVariance = conditionalVariance;
    this.scale = scale;
  }

  @Override
  public ClosedForm withVariance(double variance) {
    double scaled = conditionalVariance * Numbers.variance("variance", variance);
    return new GreenForm(green, precision, space, conditionalVariance, scaled);
  }

  @Override
  public ClosedForm dual() {
    if (precision == null) {
      throw noDual();
    }
    return new GreenForm(precision, null, space, 1 / scale, 1 / scale);
  }

  @Override
  public double correlation(Lag lag) {
    return covariance(lag) / covariance(Lag.of(new int[lag.dimension()]));
  }

  @Override
  public double contrastCovariance(Map<Lag, Double> first, Map<Lag, Double> second) {
    return Contrasts.covariance(this, space, first, second);
  }

  @Override
  public boolean hasCovariance() {
    return green.hasCovariance();
  }

  @Override
  public double covariance(Lag lag) {
    return covariances(List.of(lag))[0];
  }

  @Override
  public double variogram(Lag lag) {
    return variograms(List.of(lag))[0];
  }

  @Override
  public double[] covariances(List<Lag> lags) {
    if (!hasCovariance()) {
      throw noCovariance();
    }
    return evaluate(lags, green::covariance);
  }

  @Override
  public double[] variograms(List<Lag> lags) {
    return evaluate(lags, green::variogram);
  }

  static InvalidInputException noCovariance() {
    return new InvalidInputException(
        "an intrinsic field in one or two dimensions has no covariance: ask for its variogram");
  }

  static InvalidInputException noDual() {
    return new InvalidInputException("only a Markov model has a dual process");
  }

  private double[] evaluate(List<Lag> lags, Function<int[], Green.Values> function) {
    int count = lags.size();
    Memory.require(8.0 * count, "a table of " + count + " lags");
    double[] result = new double[count];
    if (count == 0) {
      return result;
    }
    int[] reach = reach(lags);
    double box = 1;
    for (int r : reach) {
      box *= r + 1.0;
    }
    boolean tabulate =
        count > 4 && box <= Math.min(Lags.MAX_LAGS, (double) ENTRIES_PER_VALUE * count);
    Green.Values values = function.apply(tabulate ? reach : new int[0]);
    if (lags instanceof Lags) {
      sweep(values, reach, lags.get(count - 1).to() + 1, result);
    } else {
      int i = 0;
      for (Lag lag : lags) {
        result[i++] = scale * values.at(lag.from(), lag.to(), lag.cells());
      }
    }
    return result;
  }

  /** Checks the lags, and returns the largest size of each coordinate. */
  private int[] reach(List<Lag> lags) {
    // The last of a Lags has every coordinate and both sublattices at their largest.
    List<Lag> extremes = lags instanceof Lags ? List.of(lags.get(lags.size() - 1)) : lags;
    int[] reach = new int[lags.get(0).dimension()];
    for (Lag lag : extremes) {
      space.check(lag);
      for (int axis = 0; axis < reach.length; axis++) {
        reach[axis] =
            Math.max(reach[axis], Math.abs(Math.max(lag.along(axis), -Integer.MAX_VALUE)));
      }
    }
    return reach;
  }

  /** Visits the lags in the order of {@link Lags}, without making an object for each. */
  private void sweep(Green.Values values, int[] reach, int sublattices, double[] result) {
    int[] cells = new int[reach.length];
    int i = 0;
    for (int from = 0; from < sublattices; from++) {
      for (int to = from; to < sublattices; to++) {
        int start = from == to ? 0 : -1;
        Arrays.setAll(cells, axis -> start * reach[axis]);
        int axis = 0;
        while (axis < cells.length) {
          result[i++] = scale * values.at(from, to, cells);
          for (axis = 0; axis < cells.length && ++cells[axis] > reach[axis]; axis++) {
            cells[axis] = -reach[axis];
          }
        }
      }
    }
  }
}
