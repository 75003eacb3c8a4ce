package org.dualfield.samples;

import java.util.List;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.Lattices;
import org.dualfield.model.Intrinsic;
import org.dualfield.validate.Row;
import org.dualfield.validate.Validation;
import org.dualfield.validate.ValidationReport;

/**
 * Does Pogány and Nadarajah's variogram of the intrinsic autoregression agree with simulation? In a
 * window of the infinite lattice it does; on a torus it does only at short lags.
 */
public final class IntrinsicVariogram {
  private static final List<Lag> LAGS = List.of(Lag.of(1, 0), Lag.of(4, 4), Lag.of(32, 0));

  private IntrinsicVariogram() {}

  /** Prints the estimates beside the formula. */
  public static void main(String[] args) {
    System.out.println("boundary  lag      estimate  error   formula");
    for (Boundary boundary : List.of(Boundary.INFINITE, Boundary.TORUS)) {
      for (Row row : rows(boundary)) {
        System.out.printf(
            "%-9s %-8s %.4f    %.4f  %.4f%n",
            boundary, row.lag(), row.estimate(), row.standardError(), row.closedForm());
      }
    }
  }

  static List<Row> rows(Boundary boundary) {
    var field = Intrinsic.withEqualWeights().on(Lattices.square(64, 64).withBoundary(boundary));
    ValidationReport report = Validation.of(field).maxLag(32).run(1000, 1);
    return LAGS.stream().map(lag -> report.variogram().get(report.lags().indexOf(lag))).toList();
  }
}
