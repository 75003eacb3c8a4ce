package org.dualfield.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dualfield.theory.Reference.assertRefused;

import java.util.List;
import java.util.Random;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.Lags;
import org.dualfield.lattice.UnitCell;
import org.dualfield.model.Besag;
import org.dualfield.model.Car;
import org.dualfield.model.Gaussian;
import org.dualfield.model.Intrinsic;
import org.dualfield.model.Leroux;
import org.dualfield.model.Matern;
import org.dualfield.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each formula lies within its own stated error of the default route, and that error is small. */
class FormulaTest {
  private static final UnitCell SQUARE = UnitCell.SQUARE;
  private static final Intrinsic EQUAL = Intrinsic.withEqualWeights();

  private static void check(
      Formula formula,
      Model model,
      UnitCell cell,
      List<Lag> lags,
      boolean variogram,
      double worst) {
    check(formula, ClosedForm.of(model, cell), lags, variogram, worst);
  }

  private static void check(
      Formula formula, ClosedForm form, List<Lag> lags, boolean variogram, double worst) {
    List<Approximation> results =
        variogram ? formula.variograms(form, lags, 0) : formula.covariances(form, lags, 0);
    for (int i = 0; i < lags.size(); i++) {
      double truth = variogram ? form.variogram(lags.get(i)) : form.covariance(lags.get(i));
      String what = formula + " " + lags.get(i) + " " + results.get(i);
      // The default route has a rounding error too.
      double allowed =
          results.get(i).error()
              + 4e-15 * Math.abs(truth) * (1 + Math.abs(Math.log(Math.abs(truth) + 1e-300)) / 8);
      assertThat(results.get(i).value()).as(what).isCloseTo(truth, within(allowed));
      assertThat(results.get(i).error()).as(what).isLessThanOrEqualTo(worst);
    }
  }

  @Test
  void stationarySquareLattice() {
    var random = new Random(4);
    for (int trial = 0; trial < 12; trial++) {
      double a = trial == 0 ? 0 : 0.48 * (2 * random.nextDouble() - 1);
      double b = trial == 1 ? 0 : (0.48 - Math.abs(a)) * (2 * random.nextDouble() - 1);
      List<Lag> lags =
          List.of(
              Lag.of(0, 0),
              ClosedFormTest.randomLag(random, SQUARE, 3),
              ClosedFormTest.randomLag(random, SQUARE, 40));
      for (Formula formula : List.of(Formula.F4, Formula.WALKS, Formula.FOURIER)) {
        check(formula, Car.withWeights(a, b), SQUARE, lags, trial % 2 == 0, 1e-11);
      }
    }
    check(Formula.F4, new Leroux(0.99), SQUARE, List.of(Lag.of(3, 2)), false, 1e-11);
    check(Formula.F4, Car.withWeights(0.2), SQUARE, List.of(Lag.of(300, 280)), false, 1e-188);
    for (double r : new double[] {0, -0.2, 0.24999999999}) {
      check(Formula.ELLIPTIC, Car.withWeights(r), SQUARE, List.of(Lag.of(0, 0)), false, 1e-13);
    }
  }

  @Test
  void intrinsicSquareLattice() {
    List<Lag> lags =
        List.of(
            Lag.of(0, 0), Lag.of(1, 0), Lag.of(-2, 1), Lag.of(0, 4), Lag.of(10, 10), Lag.of(25, 2));
    check(Formula.THEOREM3, EQUAL, SQUARE, lags, true, 1e-10);
    check(Formula.APPENDIX, Besag.UNSCALED, SQUARE, lags, true, 1e-10);
    check(
        Formula.F4_LIMIT,
        Intrinsic.withWeights(0.35, 0.15),
        SQUARE,
        List.of(Lag.of(1, 2)),
        true,
        1e-5);
    check(Formula.F4_LIMIT, EQUAL, SQUARE, List.of(Lag.of(12, 12)), true, 1);
    for (Intrinsic model :
        List.of(EQUAL, Intrinsic.withWeights(0.4, 0.1), Intrinsic.withWeights(0.001, 0.499))) {
      check(Formula.FOURIER, model, SQUARE, lags, true, 1e-11);
      check(
          Formula.DIAGONAL, model, SQUARE, List.of(Lag.of(1, -1), Lag.of(9000, 9000)), true, 1e-12);
      check(Formula.ASYMPTOTE, model, SQUARE, Lags.upTo(SQUARE, 6), true, 1000);
      check(
          Formula.ASYMPTOTE,
          model,
          SQUARE,
          List.of(Lag.of(1000, 700), Lag.of(5000, 0), Lag.of(0, 5000)),
          true,
          1e-4);
    }
  }

  @Test
  void walksAndSweepsOnOtherLattices() {
    check(
        Formula.WALKS,
        Car.withWeights(0.1, -0.2, 0.15),
        UnitCell.cubic(3),
        List.of(Lag.of(2, -1, 4)),
        false,
        1e-14);
    check(Formula.WALKS, Car.withWeights(0.45), UnitCell.cubic(1), List.of(Lag.of(7)), true, 1e-11);
    check(
        Formula.WALKS,
        Car.withWeights(-0.15),
        UnitCell.KAGOME,
        List.of(Lag.of(1, -2).between(2, 1)),
        false,
        1e-13);
    check(
        Formula.SOR,
        new Besag(0.8, false),
        UnitCell.HONEYCOMB,
        List.of(Lag.of(1, -2).between(1, 0)),
        false,
        1e-13);
    check(
        Formula.GAUSS_SEIDEL,
        Car.withWeights(-0.2),
        UnitCell.TRIANGULAR,
        List.of(Lag.of(1, 1)),
        true,
        1e-13);
  }

  @Test
  void walksOnTreesAndCompleteGraphs() {
    for (double r : new double[] {0.3, -0.3, 0}) {
      var model = Car.withWeights(r);
      check(Formula.WALKS, ClosedForm.ofBethe(model, 3), Lags.distances(12), false, 1e-12);
      check(
          Formula.WALKS,
          ClosedForm.ofComplete(model, 4).withVariance(2),
          Lags.distances(1),
          true,
          1e-11);
    }
  }

  @Test
  void theLogarithmNearTheCriticalPoint() {
    List<Lag> lags = List.of(Lag.of(0, 0), Lag.of(1, 0), Lag.of(-7, 3));
    check(Formula.NEAR_CRITICAL, Car.withWeights(0.25 - 1e-12), SQUARE, lags, false, 1e-8);
    check(Formula.NEAR_CRITICAL, Car.withWeights(0.2499), SQUARE, lags, true, 0.2);
    check(Formula.NEAR_CRITICAL, Car.withWeights(0.01), SQUARE, lags, false, 60);
  }

  @Test
  void aSeriesThatIsCutShortSaysSo() {
    Model model = Car.withWeights(0.2499999);
    List<Lag> origin = List.of(Lag.of(0, 0));
    Approximation result =
        Formula.WALKS.covariances(ClosedForm.of(model, SQUARE), origin, 0).get(0);
    double missing = ClosedForm.of(model, SQUARE).covariance(origin.get(0)) - result.value();
    assertThat(missing).isBetween(1.0, result.error());
    Approximation loose =
        Formula.F4.covariances(ClosedForm.of(Car.withWeights(0.24), SQUARE), origin, 1e-3).get(0);
    assertThat(loose.error()).isBetween(1e-4, 1e-3);
    assertThat(1.7145080611665091 - loose.value()).isBetween(1e-7, loose.error());
  }

  /** Komaki (1996), Table 1; 0 stands for more than 300 sweeps. */
  @ParameterizedTest
  @CsvSource({
    "JACOBI, 0.01, 57, 115, 0, 0", "JACOBI, 0.001, 102, 206, 0, 0",
    "GAUSS_SEIDEL, 0.01, 30, 59, 292, 0", "GAUSS_SEIDEL, 0.001, 53, 105, 0, 0",
    "SOR, 0.01, 12, 18, 41, 130", "SOR, 0.001, 20, 28, 64, 204"
  })
  void komakisTable(
      Formula formula, double accuracy, int first, int second, int third, int fourth) {
    double[] r = {0.24, 0.245, 0.249, 0.2499};
    int[] counts = {first, second, third, fourth};
    for (int i = 0; i < r.length; i++) {
      var model = Car.withWeights(r[i]);
      if (counts[i] > 0) {
        assertThat(
                formula
                    .covariances(ClosedForm.of(model, SQUARE), List.of(Lag.of(0, 0)), accuracy)
                    .get(0)
                    .terms())
            .as("r = %s", r[i])
            .isEqualTo(counts[i]);
      } else {
        var window = new Relaxation(Autoregression.on(model, SQUARE), SQUARE, 0);
        assertThat(
                window
                    .relax(formula, ClosedForm.of(model, SQUARE), accuracy, 300)
                    .apply(Lag.of(0, 0))
                    .error())
            .isGreaterThan(accuracy);
      }
    }
  }

  @Test
  void outsideItsDomainAFormulaNamesThoseThatApply() {
    List<Lag> lag = List.of(Lag.of(2, 1));
    assertRefused(
        () -> Formula.F4.variograms(ClosedForm.of(EQUAL, SQUARE), lag, 0),
        "stationary",
        "f4-limit, theorem3, appendix, asymptote or fourier");
    assertRefused(
        () -> Formula.DIAGONAL.variograms(ClosedForm.of(EQUAL, SQUARE), lag, 0), "|s| = |t|");
    assertRefused(
        () -> Formula.THEOREM3.covariances(ClosedForm.of(EQUAL, SQUARE), lag, 0), "no covariance");
    assertRefused(
        () ->
            Formula.JACOBI.covariances(
                ClosedForm.of(Car.withWeights(-0.3), UnitCell.TRIANGULAR), lag, 0),
        "the default or gauss-seidel");
    assertRefused(
        () -> Formula.F4.covariances(ClosedForm.of(Car.withWeights(0.1), SQUARE), lag, Double.NaN),
        "tolerance");
    assertRefused(
        () -> Formula.HYPERGEOMETRIC.sphereVariance(new Matern(2), 3, 1), "whole nu", "default");
    assertRefused(() -> Formula.HYPERGEOMETRIC.sphereVariance(new Matern(1.5), 3, 40), "no digit");
    assertRefused(() -> Formula.SOR.sphereVariance(new Gaussian(), 3, 1), "hypergeometric");
  }
}
