package org.dualfield.samples;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.Lattices;
import org.dualfield.lattice.UnitCell;
import org.dualfield.lattice.UnitCell.Bond;
import org.dualfield.model.Car;
import org.dualfield.model.Field;
import org.dualfield.model.Isotropic;
import org.dualfield.model.Precision;
import org.dualfield.sample.Sampler;
import org.dualfield.validate.Validation;
import org.dualfield.validate.Verdict;
import org.ejml.data.DMatrixSparseCSC;

/** How do I bring a lattice, a precision, a correlation function or a generator of my own? */
public final class YourOwn {
  private YourOwn() {}

  /** Prints the validation of each. */
  public static void main(String[] args) {
    verdicts().forEach((name, verdict) -> System.out.printf("%-12s %s%n", name, verdict));
  }

  static Map<String, Verdict> verdicts() {
    var verdicts = new LinkedHashMap<String, Verdict>();
    verdicts.put("lattice", Validation.of(onLiebLattice()).run(200, 1).verdict());
    verdicts.put("precision", Validation.of(secondOrderWalk(50)).run(200, 1).verdict());

    Field stable = new Isotropic(d -> Math.exp(-Math.pow(d, 1.5)), 3).on(Lattices.square(32, 32));
    verdicts.put("correlation", Validation.of(stable).run(200, 1).verdict());

    Sampler sampler = Sampler.of(stable);
    var random = new Random(1);
    verdicts.put(
        "generator",
        Validation.of(stable)
            .run(200, k -> sampler.draw(replicate -> random::nextGaussian, k))
            .verdict());
    return verdicts;
  }

  /** The square lattice with one more site in the middle of each edge. */
  private static Field onLiebLattice() {
    UnitCell cell =
        UnitCell.of(
            new double[][] {{2, 0}, {0, 2}},
            new double[][] {{0, 0}, {1, 0}, {0, 1}},
            List.of(
                new Bond(Lag.of(0, 0).between(0, 1), 0),
                new Bond(Lag.of(1, 0).between(1, 0), 0),
                new Bond(Lag.of(0, 0).between(0, 2), 1),
                new Bond(Lag.of(0, 1).between(2, 0), 1)));
    return Car.withWeights(0.3).on(Lattices.of(cell, 16, 16).withBoundary(Boundary.TORUS));
  }

  /** A series whose second differences are white noise, from two zeros before its start. */
  private static Field secondOrderWalk(int n) {
    double[] weights = {1, -2, 1};
    var q = new DMatrixSparseCSC(n, n);
    for (int t = 0; t < n; t++) {
      for (int a = 0; a <= Math.min(2, t); a++) {
        for (int b = 0; b <= Math.min(2, t); b++) {
          q.set(t - a, t - b, q.get(t - a, t - b) + weights[a] * weights[b]);
        }
      }
    }
    return Precision.of(q).on(Lattices.cubic(n));
  }
}
