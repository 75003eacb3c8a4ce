package org.dualfield.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.Lattice;
import org.dualfield.lattice.Lattices;
import org.dualfield.lattice.UnitCell;

/**
 * Komaki's procedures for (I − rC)a = δ on a window, starting from a = δ. The window has a border
 * of cells that stay zero. An instance serves one run.
 */
final class Relaxation {
  private static final int MAX_REACH = 150;

  private final Autoregression field;
  private final Lattice box;
  private final int reach;
  private final int source;

  /** The sites inside the border, row by row. */
  private final int[] sites;

  /** The steps to the neighbours, and their r, for each sublattice. */
  private final int[][] steps;

  private final double[][] weights;
  private final double[] values;

  Relaxation(Autoregression field, UnitCell cell, int from) {
    this.field = field;
    reach = reach(cell);
    int[] sides = new int[cell.dimension()];
    Arrays.fill(sides, 2 * reach + 3);
    box = Lattices.of(cell, sides);
    source = site(Lag.of(new int[sides.length]).between(from, from));
    sites =
        IntStream.range(0, box.sites())
            .filter(site -> extent(box.lag(source, site)) <= reach)
            .toArray();
    steps = new int[cell.sites()][];
    weights = new double[cell.sites()][];
    for (int k = 0; k < cell.sites(); k++) {
      int start = source - from + k;
      List<UnitCell.Bond> bonds = cell.bondsFrom(k);
      steps[k] = bonds.stream().mapToInt(bond -> site(bond.lag()) - start).toArray();
      weights[k] = bonds.stream().mapToDouble(bond -> field.weights()[bond.direction()]).toArray();
    }
    values = new double[box.sites()];
    values[source] = 1;
  }

  /** Returns how far the window reaches from its centre: 0 in more than 8 dimensions. */
  static int reach(UnitCell cell) {
    int side = (int) Math.pow(100_000, 1.0 / cell.dimension());
    return cell.dimension() > 8 ? 0 : Math.min(MAX_REACH, (side - 1) / 2);
  }

  /** Sweep l of Jacobi's procedure sums the walks of up to l steps, while none meets the border. */
  Function<Lag, Approximation> walk(double tolerance) {
    int count = Math.min(2 * reach, WalkSeries.steps(field.gap(), Math.max(tolerance / 2, 1e-17)));
    for (int sweep = 0; sweep < count; sweep++) {
      sweep(values.clone(), 1);
    }
    return lag -> {
      int complete = Math.min(count, 2 * reach + 1 - extent(lag));
      double rounding = 8 * Approximation.EPSILON / (field.gap() * field.gap());
      return new Approximation(
          values[site(lag)], count + 1L, WalkSeries.bound(field.gap(), complete) + rounding);
    };
  }

  /** Sweeps until the largest error is below the tolerance, or the sweeps change nothing. */
  Function<Lag, Approximation> relax(
      Formula procedure, ClosedForm closedForm, double tolerance, int maxSweeps) {
    var lags = new ArrayList<Lag>();
    for (int site : sites) {
      lags.add(box.lag(source, site));
    }
    double[] truth = closedForm.withVariance(1 / field.scale()).covariances(lags);
    double gap = field.gap();
    double omega = procedure == Formula.SOR ? 2 / (1 + Math.sqrt(gap * (2 - gap))) : 1;
    double rounding = 16 * Approximation.EPSILON * truth[Arrays.binarySearch(sites, source)];
    int count = 0;
    double change = Double.POSITIVE_INFINITY;
    for (; count < maxSweeps && change > rounding && error(truth) >= tolerance; count++) {
      change = sweep(procedure == Formula.JACOBI ? values.clone() : values, omega);
    }
    int sweeps = count;
    double error = error(truth) + rounding;
    return lag -> new Approximation(values[site(lag)], sweeps, error);
  }

  /** Updates every site from its neighbours in {@code old}, and returns the largest change. */
  private double sweep(double[] old, double omega) {
    double largest = 0;
    for (int site : sites) {
      int k = site % steps.length;
      double target = site == source ? 1 : 0;
      for (int j = 0; j < steps[k].length; j++) {
        target += weights[k][j] * old[site + steps[k][j]];
      }
      double change = omega * (target - values[site]);
      values[site] += change;
      largest = Math.max(largest, Math.abs(change));
    }
    return largest;
  }

  private double error(double[] truth) {
    double largest = 0;
    for (int i = 0; i < sites.length; i++) {
      largest = Math.max(largest, Math.abs(values[sites[i]] - truth[i]));
    }
    return largest;
  }

  private int site(Lag lag) {
    return box.site(
        Lag.of(Arrays.stream(lag.cells()).map(t -> t + reach + 1).toArray()).between(0, lag.to()));
  }

  private static int extent(Lag lag) {
    int extent = 0;
    for (int axis = 0; axis < lag.dimension(); axis++) {
      extent = Math.max(extent, Math.abs(lag.along(axis)));
    }
    return extent;
  }
}
