package org.dualfield.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dualfield.theory.Reference.assertRefused;
import static org.dualfield.theory.Reference.assertRelative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.GraphBuilder;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.Lags;
import org.dualfield.lattice.Lattice;
import org.dualfield.lattice.Lattices;
import org.dualfield.lattice.UnitCell;
import org.dualfield.model.AdmissibleRange;
import org.dualfield.model.Besag;
import org.dualfield.model.Car;
import org.dualfield.model.Genssar;
import org.dualfield.model.Interval;
import org.dualfield.model.Intrinsic;
import org.dualfield.model.Isotropic;
import org.dualfield.model.Leroux;
import org.dualfield.model.Matern;
import org.dualfield.model.Model;
import org.dualfield.model.Sinc;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The defining equations, the symmetries, and dense algebra on tori. */
class ClosedFormTest {
  static List<UnitCell> cells() {
    return List.of(
        UnitCell.cubic(1),
        UnitCell.SQUARE,
        UnitCell.TRIANGULAR,
        UnitCell.HONEYCOMB,
        UnitCell.KAGOME,
        UnitCell.cubic(3),
        UnitCell.cubic(5));
  }

  static Lag randomLag(Random random, UnitCell cell, int reach) {
    return Lag.of(random.ints(cell.dimension(), -reach, reach + 1).toArray())
        .between(random.nextInt(cell.sites()), random.nextInt(cell.sites()));
  }

  /** Either sign; half of the draws lie within 1e-12 to 1e-1 of an end of the range. */
  private static double[] randomWeights(Random random, UnitCell cell) {
    Interval range = AdmissibleRange.of(cell);
    double share =
        random.nextBoolean()
            ? random.nextDouble()
            : 1 - Math.pow(10, -1 - 11 * random.nextDouble());
    double[] r = new double[cell.directions()];
    Arrays.fill(r, share * (random.nextBoolean() ? range.upper() : range.lower()));
    if (cell.isOrthogonal()) {
      Arrays.setAll(r, k -> Math.pow(random.nextGaussian(), 3));
      double total = 2 * Arrays.stream(r).map(Math::abs).sum();
      Arrays.setAll(r, k -> share * r[k] / total);
    }
    return r;
  }

  /** Checks f(lag) − Σ r f(neighbour) against the size of its terms, so tiny values count too. */
  private static void assertEquation(
      UnitCell cell, double[] r, ToDoubleFunction<Lag> f, Lag lag, double expected) {
    double sum = f.applyAsDouble(lag);
    double size = Math.abs(sum);
    for (UnitCell.Bond bond : cell.bondsFrom(lag.to())) {
      int[] cells = lag.cells();
      Arrays.setAll(cells, axis -> lag.along(axis) + bond.lag().along(axis));
      double term =
          r[bond.direction()] * f.applyAsDouble(Lag.of(cells).between(lag.from(), bond.lag().to()));
      sum -= term;
      size += Math.abs(term);
    }
    assertThat(sum)
        .as("%s %s %s", cell, Arrays.toString(r), lag)
        .isCloseTo(expected, within(1e-12 * size + 1e-290));
  }

  @ParameterizedTest
  @MethodSource("cells")
  void covarianceInvertsThePrecision(UnitCell cell) {
    var random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      double[] r = randomWeights(random, cell);
      ClosedForm form = ClosedForm.of(Car.withWeights(r), cell);
      for (int reach : new int[] {0, 3, 40, 1000}) {
        Lag lag = randomLag(random, cell, reach);
        assertEquation(cell, r, form::covariance, lag, lag.isZero() ? 1 : 0);
        double variance = form.covariance(randomLag(random, cell, 0).between(0, 0));
        assertThat(form.variogram(lag))
            .isCloseTo(variance - form.covariance(lag), within(1e-13 * variance));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cells")
  void intrinsicVariogramIsHarmonicAwayFromZero(UnitCell cell) {
    var random = new Random(2);
    Intrinsic model =
        cell.equals(UnitCell.SQUARE)
            ? Intrinsic.withWeights(0.49, 0.01)
            : Intrinsic.withEqualWeights();
    ClosedForm form = ClosedForm.of(model, cell);
    assertThat(form.hasCovariance()).isEqualTo(cell.dimension() >= 3);
    for (int reach : new int[] {0, 0, 0, 1, 1, 2, 5, 30, 1000, 1_000_000, 1_000_000_000}) {
      Lag lag = randomLag(random, cell, reach);
      assertEquation(cell, model.weights(cell), form::variogram, lag, lag.isZero() ? -1 : 0);
    }
  }

  @ParameterizedTest
  @MethodSource("cells")
  void tablesAgreeWithSingleValues(UnitCell cell) {
    var random = new Random(3);
    Lags lags = Lags.upTo(cell, cell.dimension() <= 2 ? 50 : 3);
    for (int trial = 0; trial < 6; trial++) {
      Model model =
          trial == 0 ? Intrinsic.withEqualWeights() : Car.withWeights(randomWeights(random, cell));
      ClosedForm form = ClosedForm.of(model, cell).withVariance(3);
      double[] variograms = form.variograms(lags);
      double[] covariances = trial == 0 ? variograms : form.covariances(lags);
      assertThat(form.variograms(new ArrayList<>(lags))).isEqualTo(variograms);
      for (int i : random.ints(30, 0, lags.size()).toArray()) {
        Lag lag = lags.get(i);
        assertRelative(model + " " + lag, variograms[i], form.variogram(lag), 2e-14);
        assertRelative(
            model + " " + lag,
            covariances[i],
            trial == 0 ? form.variogram(lag) : form.covariance(lag),
            1e-12);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cells")
  void nearbyLagsAtOneDistanceHaveOneValue(UnitCell cell) {
    // Up to a distance of √3, pairs of sites equally far apart are equivalent on these lattices.
    ClosedForm form = ClosedForm.of(Car.withWeights(0.9 * AdmissibleRange.of(cell).lower()), cell);
    var byDistance = new HashMap<Long, Double>();
    for (Lag lag : Lags.upTo(cell, 2)) {
      long square = Math.round(Arrays.stream(cell.displacement(lag)).map(x -> x * x).sum());
      if (square <= 3) {
        double value = form.covariance(lag);
        assertRelative(lag, value, byDistance.computeIfAbsent(square, key -> value), 1e-13);
        assertRelative(lag, form.covariance(lag.reversed()), value, 1e-13);
      }
    }
    assertThat(byDistance).hasSizeGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"square", "triangular", "honeycomb", "kagome"})
  void everyMarkovModelMatchesTheInverseOnATorus(String name) {
    UnitCell cell = Reference.cell(name, 2);
    Lattice torus = Lattices.of(cell, 9, 9).withBoundary(Boundary.TORUS);
    int degree = cell.bondsFrom(0).size();
    // The coupling is so weak that walks round the torus add less than 1e-13.
    Map<Model, double[]> entries =
        Map.of(
            Car.withWeights(-0.01),
            new double[] {1, -0.01},
            new Besag(0.04, false),
            new double[] {degree, 0.04},
            new Leroux(0.01),
            new double[] {0.99 + 0.01 * degree, 0.01});
    entries.forEach(
        (model, entry) -> {
          DMatrixRMaj inverse = inverse(torus, entry[0], entry[1]);
          ClosedForm form = ClosedForm.of(model.on(torus).withVariance(2)).orElseThrow();
          for (Lag lag : Lags.upTo(cell, 1)) {
            assertThat(form.covariance(lag))
                .isCloseTo(2 * inverse.get(lag.from(), torus.site(lag)), within(1e-12));
            int site = torus.site(lag);
            boolean adjacent =
                IntStream.range(0, degree).anyMatch(k -> torus.neighbour(lag.from(), k) == site);
            assertThat(form.dual().covariance(lag))
                .isCloseTo((lag.isZero() ? entry[0] : adjacent ? -entry[1] : 0) / 2, within(1e-15));
          }
        });
  }

  private static DMatrixRMaj inverse(Graph graph, double diagonal, double weight) {
    DMatrixRMaj matrix = CommonOps_DDRM.identity(graph.sites());
    CommonOps_DDRM.scale(diagonal, matrix);
    graph.forEachEdge(
        (i, j, w, direction) -> {
          matrix.set(i, j, -weight);
          matrix.set(j, i, -weight);
        });
    assertThat(CommonOps_DDRM.invert(matrix)).isTrue();
    return matrix;
  }

  @Test
  void completeGraphs() {
    for (double r : new double[] {-0.99, 0.1, 0.16}) {
      DMatrixRMaj inverse = inverse(Lattices.complete(7), 1, r);
      ClosedForm form = ClosedForm.ofComplete(Car.withWeights(r), 7);
      assertRelative(r, form.covariance(Lag.of(0)), inverse.get(0, 0), 1e-13);
      assertRelative(r, form.covariance(Lag.of(1)), inverse.get(0, 1), 1e-13);
      assertRelative(r, form.variogram(Lag.of(1)), inverse.get(0, 0) - inverse.get(0, 1), 1e-13);
    }
    // The Laplacian is 7 times the projection on contrasts.
    assertThat(ClosedForm.ofComplete(Besag.UNSCALED, 7).covariances(Lags.distances(1)))
        .containsExactly(new double[] {6.0 / 49, -1.0 / 49}, within(1e-16));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 11, 1000})
  void betheLatticeUpToTheClosedEndsOfItsRange(int degree) {
    double end = AdmissibleRange.ofBethe(degree).upper();
    for (double r : new double[] {end, -end, 0.999 * end, 1.0 / degree, 0}) {
      double[] g = ClosedForm.ofBethe(Car.withWeights(r), degree).covariances(Lags.distances(30));
      assertThat(g[0] - degree * r * g[1]).isCloseTo(1, within(1e-14));
      for (int d = 1; d < 30; d++) {
        assertRelative(r, g[d], r * (g[d - 1] + (degree - 1) * g[d + 1]), 1e-13);
      }
    }
    assertRelative(
        degree,
        ClosedForm.ofBethe(Car.withWeights(end), degree).covariance(Lag.of(0)),
        2.0 * (degree - 1) / (degree - 2),
        1e-15);
    assertRelative(
        degree,
        ClosedForm.ofBethe(Intrinsic.withEqualWeights(), degree).variogram(Lag.of(1)),
        1,
        1e-15);
  }

  @Test
  void lerouxKeepsItsDistanceFromTheCriticalPoint() {
    // On the line the variance is 1/√(diagonal² − 4ρ²); on the plane 1/AGM of it and the diagonal.
    double rho = 1 - 1e-13;
    assertRelative(
        "line",
        ClosedForm.of(new Leroux(rho), UnitCell.cubic(1)).covariance(Lag.of(0)),
        1 / Math.sqrt((1 - rho) * (1 + 3 * rho)),
        1e-14);
    double mean = 1 + 3 * rho;
    double root = Math.sqrt((1 - rho) * (1 + 7 * rho));
    for (int step = 0; step < 20; step++) {
      double next = (mean + root) / 2;
      root = Math.sqrt(mean * root);
      mean = next;
    }
    assertRelative(
        "plane",
        ClosedForm.of(new Leroux(rho), UnitCell.SQUARE).covariance(Lag.of(0, 0)),
        1 / mean,
        1e-14);
  }

  @ParameterizedTest
  @MethodSource("cells")
  void extremeValuesUnderflowToZero(UnitCell cell) {
    int[] far = new int[cell.dimension()];
    Arrays.fill(far, Integer.MIN_VALUE);
    for (double r :
        new double[] {0, Double.MIN_VALUE, -1e-310, 1e-190, -1e-150, 1e-90, -1e-20, 0.05}) {
      ClosedForm form = ClosedForm.of(Car.withWeights(r), cell);
      assertThat(form.covariance(Lag.of(far))).as("%s", r).isEqualTo(0.0);
      assertThat(form.variogram(Lag.of(far))).isBetween(1 - 1e-14, 1.1);
      assertThat(Arrays.stream(form.covariances(Lags.upTo(cell, 3))).allMatch(Double::isFinite))
          .isTrue();
      if (Math.abs(r) < 1e-10) {
        assertRelative(r, form.covariance(cell.bonds().get(0).lag()), r, 1e-12);
      }
    }
  }

  @Test
  void isotropicModelsUseTheDistanceInSpace() {
    ClosedForm form = ClosedForm.of(new Isotropic(new Matern(0.5), 2), UnitCell.HONEYCOMB);
    assertRelative("bond", form.covariance(Lag.of(-1, 0).between(0, 1)), Math.exp(-0.5), 1e-15);
    assertRelative("cell", form.variogram(Lag.of(1, -1)), -Math.expm1(-Math.sqrt(3) / 2), 1e-15);
  }

  @Test
  void someFieldsHaveNoClosedForm() {
    Lattice small = Lattices.square(3, 3);
    assertThat(ClosedForm.of(Car.withWeights(0.3).on(small))).isEmpty();
    assertThat(ClosedForm.of(Besag.SCALED.on(small))).isEmpty();
    assertThat(ClosedForm.of(Car.withWeights(0.1).on(small).given(new double[9], 1))).isEmpty();
    assertThat(
            ClosedForm.of(Intrinsic.withWeights(0.25, 0.125, 0.125).on(Lattices.triangular(3, 3))))
        .isEmpty();
    assertThat(ClosedForm.of(Car.withWeights(0.1).on(new GraphBuilder(3).build()))).isEmpty();
  }

  @Test
  void refusalsNameTheCause() {
    ClosedForm intrinsic = ClosedForm.of(Intrinsic.withEqualWeights(), UnitCell.SQUARE);
    assertRefused(() -> intrinsic.covariance(Lag.of(1, 0)), "variogram");
    assertRefused(() -> intrinsic.variogram(Lag.of(1, 0, 0)), "2 coordinates");
    assertRefused(() -> intrinsic.variograms(Lags.upTo(UnitCell.KAGOME, 3)), "sublattice");
    assertRefused(() -> ClosedForm.of(Car.withWeights(0.26), UnitCell.SQUARE), "(-0.25, 0.25)");
    assertRefused(() -> ClosedForm.of(new Besag(-1, false), UnitCell.SQUARE), "(-1, 1]");
    assertRefused(() -> ClosedForm.ofBethe(Car.withWeights(0.26), 5), "[-0.25, 0.25]");
    assertRefused(() -> ClosedForm.ofComplete(Besag.UNSCALED, 5).variogram(Lag.of(2)), "0 or 1");
    assertRefused(() -> ClosedForm.of(new Genssar(0.999, 0.9, 80), UnitCell.SQUARE), "past 1e300");
    assertRefused(() -> ClosedForm.of(new Isotropic(new Sinc(), 1), UnitCell.cubic(4)), "1 to 3");
    assertRefused(() -> intrinsic.dual().dual(), "Markov");
  }
}
