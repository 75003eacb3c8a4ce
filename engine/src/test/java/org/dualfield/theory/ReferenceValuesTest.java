package org.dualfield.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dualfield.theory.Reference.assertRelative;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.UnitCell;
import org.dualfield.model.Car;
import org.dualfield.model.Correlation;
import org.dualfield.model.Genssar;
import org.dualfield.model.Intrinsic;
import org.dualfield.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default routes against values from mpmath. */
class ReferenceValuesTest {
  @ParameterizedTest
  @ValueSource(strings = {"square", "triangular", "honeycomb"})
  void planarLattices(String lattice) {
    for (String statistic : List.of("covariance", "variogram")) {
      for (Reference row : Reference.rows(lattice + "_" + statistic)) {
        double[] r =
            lattice.equals("square")
                ? new double[] {row.number("a"), row.number("b")}
                : row.numbers("r");
        boolean variogram = statistic.equals("variogram");
        boolean intrinsic = variogram && (r.length == 1 || r[0] + r[1] == 0.5);
        Model model = intrinsic ? Intrinsic.withWeights(r) : Car.withWeights(r);
        Lag lag = Lag.of(row.whole("s"), row.whole("t")).between(0, row.whole("sublattice"));
        check(row, ClosedForm.of(model, Reference.cell(lattice, 2)), lag, variogram);
      }
    }
  }

  @Test
  void cubicLattices() {
    for (Reference row : Reference.rows("cubic_covariance")) {
      Lag lag = Lag.of(row.wholes("lag"));
      check(
          row,
          ClosedForm.of(Car.withWeights(row.number("r")), UnitCell.cubic(lag.dimension())),
          lag,
          false);
    }
  }

  @Test
  void betheLattices() {
    for (Reference row : Reference.rows("bethe_covariance")) {
      check(
          row,
          ClosedForm.ofBethe(Car.withWeights(row.number("r")), row.whole("degree")),
          Lag.of(row.whole("distance")),
          false);
    }
  }

  @Test
  void genssar() {
    for (Reference row : Reference.rows("genssar_covariance")) {
      var model = new Genssar(row.number("phi10"), row.number("phi01"), row.number("delta"));
      Lag lag = Lag.of(row.whole("k1"), row.whole("k2"));
      check(row, ClosedForm.of(model, UnitCell.SQUARE), lag, false);
      Approximation series =
          Formula.HYPERGEOMETRIC
              .covariances(ClosedForm.of(model, UnitCell.SQUARE), List.of(lag), 0)
              .get(0);
      assertThat(series.value())
          .as("%s", row)
          .isCloseTo(row.number("value"), within(series.error()));
      assertThat(series.error()).isLessThan(1e-11 * Math.abs(series.value()));
    }
  }

  static List<Reference> hardLattice() {
    return Reference.rows("hard_lattice");
  }

  @ParameterizedTest
  @MethodSource
  void hardLattice(Reference row) {
    double[] p = row.numbers("parameters");
    Model model =
        switch (row.text("model")) {
          case "car" -> Car.withWeights(p);
          case "intrinsic" -> Intrinsic.withWeights(p);
          default -> new Genssar(p[0], p[1], p[2]);
        };
    Lag lag = Lag.of(row.wholes("lag")).between(row.whole("from"), row.whole("to"));
    check(
        row,
        ClosedForm.of(model, Reference.cell(row.text("lattice"), lag.dimension())),
        lag,
        row.text("statistic").equals("variogram"));
  }

  /** The value, from mpmath, changes sign at an r within 0.003, so the next lag sets the scale. */
  @Test
  void kagomeBesideAChangeOfSign() {
    ClosedForm form = ClosedForm.of(Car.withWeights(-0.42362314366817944), UnitCell.KAGOME);
    double next = form.covariance(Lag.of(-185, 0).between(2, 0));
    assertThat(form.covariance(Lag.of(-185, -1).between(2, 0)))
        .isCloseTo(2.1750671216198545e-101, within(1e-12 * Math.abs(next)));
  }

  @Test
  void spheres() {
    for (Reference row : Reference.rows("sphere_extrapolation")) {
      var result =
          Extrapolation.of(row.correlation(), row.whole("dimension"), row.number("radius"));
      assertRelative(row, result.weight(), row.number("weight"), 1e-12);
      assertRelative(row, result.mse(), row.number("mse"), 1e-12);
    }
  }

  static List<Reference> hardIsotropic() {
    return Reference.rows("hard_isotropic");
  }

  @ParameterizedTest
  @MethodSource
  void hardIsotropic(Reference row) {
    Correlation phi = row.correlation();
    int n = row.whole("dimension");
    double x = row.number("at");
    double expected = row.number("value");
    switch (row.text("quantity")) {
      case "correlation" -> assertRelative(row, phi.at(x), expected, 1e-12);
      case "variogram" -> assertRelative(row, phi.variogram(x), expected, 1e-12);
      case "weight" -> assertRelative(row, Extrapolation.of(phi, n, x).weight(), expected, 1e-12);
      case "mse" -> assertRelative(row, Extrapolation.of(phi, n, x).mse(), expected, 1e-10);
      case "density" -> assertRelative(row, RadialSpectrum.of(phi, n).density(x), expected, 1e-12);
      default -> assertRelative(row, RadialSpectrum.of(phi, n).distribution(x), expected, 1e-12);
    }
  }

  /** Checks the value on its own and, for a box that is quick to fill, from a table. */
  private static void check(Reference row, ClosedForm form, Lag lag, boolean variogram) {
    assertRelative(
        row, variogram ? form.variogram(lag) : form.covariance(lag), row.number("value"), 1e-12);
    double box =
        Arrays.stream(lag.cells()).mapToDouble(t -> Math.abs(t) + 1).reduce(1, (a, b) -> a * b);
    if (box < 10_000 && Arrays.stream(lag.cells()).allMatch(t -> Math.abs(t) <= 150)) {
      List<Lag> many = Collections.nCopies(5 + (int) box, lag);
      assertRelative(
          row,
          (variogram ? form.variograms(many) : form.covariances(many))[0],
          row.number("value"),
          1e-12);
    }
  }
}
