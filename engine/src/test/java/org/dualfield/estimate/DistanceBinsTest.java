package org.dualfield.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.Lattice;
import org.dualfield.lattice.Lattices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistanceBinsTest {
  @ParameterizedTest
  @CsvSource({
    "square:9x7, OPEN, 30, 2.5",
    "square:8x10, TORUS, 4, 1",
    "triangular:9x8, OPEN, 6, 1",
    "triangular:9x8, TORUS, 3, 1",
    "honeycomb:6x5, OPEN, 7, 0.7",
    "kagome:5x5, OPEN, 5, 1",
    "kagome:5x5, TORUS, 4, 1"
  })
  void binsHoldEachPairOfSitesOnce(String spec, Boundary boundary, double end, double ySize) {
    var lattice = (Lattice) Lattices.parse(spec).withBoundary(boundary);
    double[] x = EstimatorTest.normals(lattice.sites(), 3);
    DistanceBins round = DistanceBins.ofWidth(1, end).withCellSize(1, ySize);
    for (DistanceBins bins : new DistanceBins[] {round, round.withDirections(30, 0, 60, 315)}) {
      Estimator estimator = Estimator.variogram(lattice, 0).binned(bins);
      Estimates estimates = estimator.estimate(x);
      for (int row = 0; row < estimates.rows(); row++) {
        DistanceBins.Bin bin = estimator.bins().get(row);
        long pairs = 0;
        double squares = 0;
        double distances = 0;
        for (int i = 0; i < x.length; i++) {
          for (int j = 0; j < i; j++) {
            double[] v = shortest(lattice, lattice.lag(i, j));
            double distance = Math.hypot(v[0], v[1] * ySize);
            double angle = Math.toRadians(bin.direction());
            double cosine = (v[0] * Math.cos(angle) + v[1] * ySize * Math.sin(angle)) / distance;
            if (distance > bin.from() + 1e-7
                && distance < bin.to() + 1e-7
                && !(Math.abs(cosine) < Math.sqrt(0.75) - 1e-7)) {
              pairs++;
              squares += (x[i] - x[j]) * (x[i] - x[j]);
              distances += distance;
            }
          }
        }
        assertThat(estimates.pairs(row)).as("%s", bin).isEqualTo(pairs);
        assertThat(estimates.value(row)).isCloseTo(squares / (2 * pairs), within(1e-12));
        assertThat(bin.meanDistance()).isCloseTo(distances / pairs, within(1e-12));
      }
    }
  }

  private static double[] shortest(Lattice lattice, Lag lag) {
    int turns = lattice.boundary() == Boundary.TORUS ? 1 : 0;
    double[] best = lattice.cell().displacement(lag);
    for (int a = -turns; a <= turns; a++) {
      for (int b = -turns; b <= turns; b++) {
        Lag image = Lag.of(lag.along(0) + a * lattice.side(0), lag.along(1) + b * lattice.side(1));
        double[] v = lattice.cell().displacement(image.between(lag.from(), lag.to()));
        best = Math.hypot(v[0], v[1]) < Math.hypot(best[0], best[1]) ? v : best;
      }
    }
    return best;
  }

  @Test
  void binsThatDoNotSuitTheGraphAreRefused() {
    DistanceBins bins = DistanceBins.of(0, 2, 5);
    assertThatThrownBy(() -> Estimator.variogram(Lattices.parse("torus:8x20"), 1).binned(bins))
        .hasMessage("bins on this torus must end by half its least width, 4, not at 5");
    assertThatThrownBy(() -> Estimator.variogram(Lattices.bethe(3, 2), 1).binned(bins))
        .hasMessageContaining("need a lattice");
    assertThatThrownBy(
            () -> Estimator.variogram(Lattices.cubic(9), 1).binned(bins.withDirections(10, 0)))
        .hasMessageContaining("in the plane");
    assertThatThrownBy(() -> DistanceBins.of(0, Double.NaN)).hasMessageContaining("0,NaN");
    assertThatThrownBy(() -> DistanceBins.ofWidth(1e-9, 1)).hasMessageContaining("limit");
  }
}
