package org.dualfield.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Lattices;
import org.dualfield.lattice.UnitCell;
import org.dualfield.model.AdmissibleRange;
import org.dualfield.model.Besag;
import org.dualfield.model.Car;
import org.dualfield.model.Intrinsic;
import org.dualfield.model.Leroux;
import org.dualfield.model.Model;
import org.dualfield.validate.ExactValues;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Closed forms against the exact values on tori, which are finite sums that know nothing of them.
 */
class LargeTorusTest {
  private static ExactValues onTorus(Model model, UnitCell cell, int side) {
    int[] sides = new int[cell.dimension()];
    Arrays.fill(sides, side);
    return ExactValues.of(model.on(Lattices.of(cell, sides).withBoundary(Boundary.TORUS)), 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"square", "triangular", "honeycomb", "kagome", "cubic"})
  void stationaryFieldsMeetThem(String name) {
    UnitCell cell = Reference.cell(name, 3);
    Model negative = Car.withWeights(0.9 * AdmissibleRange.of(cell).lower());
    for (Model model : List.of(negative, new Besag(0.9, false), new Leroux(0.6))) {
      ExactValues exact = onTorus(model, cell, cell.dimension() == 2 ? 96 : 40);
      double[] closed = ClosedForm.of(model, cell).covariances(exact.lags());
      for (int row = 0; row < closed.length; row++) {
        assertThat(exact.covariance(row)).as("%s", model).isCloseTo(closed[row], within(1e-12));
      }
    }
  }

  /** A torus of side L falls short by c/L² + O(L⁻⁴), and the first term is extrapolated away. */
  @ParameterizedTest
  @ValueSource(strings = {"square", "triangular", "honeycomb", "kagome"})
  void intrinsicVariogramsTendToThem(String name) {
    UnitCell cell = Reference.cell(name, 2);
    Model model =
        name.equals("square") ? Intrinsic.withWeights(0.35, 0.15) : Intrinsic.withEqualWeights();
    ExactValues small = onTorus(model, cell, 128);
    ExactValues large = onTorus(model, cell, 256);
    double[] closed = ClosedForm.of(model, cell).variograms(large.lags());
    for (int row = 0; row < closed.length; row++) {
      double limit = (4 * large.variogram(row) - small.variogram(row)) / 3;
      assertThat(limit).isCloseTo(closed[row], within(100 / Math.pow(128, 4)));
    }
  }
}
