package org.dualfield.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.Lattices;
import org.dualfield.lattice.UnitCell;
import org.dualfield.law.DualProcess;
import org.dualfield.model.Car;
import org.dualfield.sample.Method;
import org.dualfield.sample.Sampler;
import org.dualfield.theory.ClosedForm;
import org.dualfield.theory.Formula;

/**
 * Is Komaki's dual process e = x − E(x | the rest) correlated only between neighbours, and with x
 * only at its own site? And how many sweeps do his three procedures take to find the covariance?
 */
public final class KomakiTable {
  private static final double R = 0.24;
  private static final int SIDE = 64;
  private static final int REPLICATES = 200;
  private static final int MOST_SWEEPS = 300;

  private KomakiTable() {}

  /** Prints the dual process's covariances, and Table 1 of the paper. */
  public static void main(String[] args) {
    Comparison.print(dualProcess());
    System.out.println("\nsweeps at r = 0.24, 0.245, 0.249, 0.2499, while at most " + MOST_SWEEPS);
    for (double accuracy : new double[] {0.01, 0.001}) {
      for (Formula procedure : List.of(Formula.JACOBI, Formula.GAUSS_SEIDEL, Formula.SOR)) {
        System.out.printf("%-6s %-13s %s%n", accuracy, procedure, sweeps(procedure, accuracy));
      }
    }
  }

  static List<Comparison> dualProcess() {
    var field = Car.withWeights(R).on(Lattices.square(SIDE, SIDE).withBoundary(Boundary.TORUS));
    // This method knows nothing of the dual process, so the check is independent.
    Sampler sampler = Sampler.of(field, Method.CHOLESKY);
    List<double[]> x = IntStream.range(0, REPLICATES).mapToObj(k -> sampler.draw(1, k)).toList();
    List<double[]> e = x.stream().map(DualProcess.of(field)::apply).toList();
    ClosedForm dual = ClosedForm.of(Car.withWeights(R), UnitCell.SQUARE).dual();
    var rows = new ArrayList<Comparison>();
    for (int s = 0; s <= 2; s++) {
      Lag lag = Lag.of(s, 0);
      rows.add(Comparison.ofMean("Cov(e, e) at " + lag, products(e, e, s), dual.covariance(lag)));
      rows.add(Comparison.ofMean("Cov(e, x) at " + lag, products(e, x, s), s == 0 ? 1 : 0));
    }
    return rows;
  }

  /** Returns a row of the table. The counts grow with r, so it ends before the first long one. */
  static List<Long> sweeps(Formula procedure, double accuracy) {
    var counts = new ArrayList<Long>();
    for (double r : new double[] {0.24, 0.245, 0.249, 0.2499}) {
      ClosedForm form = ClosedForm.of(Car.withWeights(r), UnitCell.SQUARE);
      long count = procedure.covariances(form, List.of(Lag.of(0, 0)), accuracy).get(0).terms();
      if (count > MOST_SWEEPS) {
        break;
      }
      counts.add(count);
    }
    return counts;
  }

  /** Returns each replicate's mean of u(site) · v(site + s along x). */
  private static double[] products(List<double[]> u, List<double[]> v, int s) {
    double[] means = new double[REPLICATES];
    for (int k = 0; k < REPLICATES; k++) {
      for (int i = 0; i < SIDE * SIDE; i++) {
        means[k] += u.get(k)[i] * v.get(k)[i - i % SIDE + (i + s) % SIDE] / (SIDE * SIDE);
      }
    }
    return means;
  }
}
