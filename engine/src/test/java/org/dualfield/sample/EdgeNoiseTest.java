package org.dualfield.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Stream;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.Lattices;
import org.dualfield.model.Besag;
import org.dualfield.model.Car;
import org.dualfield.model.Intrinsic;
import org.dualfield.model.MarkovField;
import org.dualfield.testing.Dense;
import org.dualfield.testing.RandomGraphs;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EdgeNoiseTest {
  static Stream<MarkovField> fields() {
    return Stream.of(
        Intrinsic.withWeights(0.35, 0.15).on(Lattices.square(5, 4)),
        Intrinsic.withWeights(0.35, 0.15).on(Lattices.parse("torus:3x4")).withVariance(2),
        Intrinsic.withEqualWeights().on(RandomGraphs.withIslands(20, 1)),
        Besag.UNSCALED.on(Lattices.kagome(2, 3)));
  }

  @ParameterizedTest
  @MethodSource("fields")
  void conditionedNoiseHasTheCovarianceOfTheIncrements(MarkovField field) {
    Graph graph = field.graph();
    var difference = new SimpleMatrix(graph.edges(), graph.sites());
    int[] edge = {0};
    graph.forEachEdge(
        (i, j, weight, direction) -> {
          difference.set(edge[0], i, -1);
          difference.set(edge[0]++, j, 1);
        });
    SimpleMatrix expected = difference.mult(Dense.covariance(field)).mult(difference.transpose());
    assertThat(Dense.distance(covariance(EdgeNoise.of(field)), expected)).isLessThan(1e-10);
  }

  @ParameterizedTest
  @MethodSource("fields")
  void aDrawIntegratesToTheDualDraw(MarkovField field) {
    double[] x = Sampler.of(field, Method.DUAL).draw(3, 8);
    double[] increments = EdgeNoise.of(field).draw(3, 8);
    assertThat(increments).containsExactly(Increments.of(field.graph(), x), within(1e-12));
    assertThat(Increments.toField(field.graph(), increments)).containsExactly(x, within(1e-12));
  }

  /** For edge variances 1 and 3, a central increment along x has variance 0.6677 on 22×22. */
  @Test
  void aFreeRectangleHasItsKnownEdgeEffect() {
    var square = Lattices.square(22, 22);
    var noise = EdgeNoise.of(Intrinsic.withWeights(0.375, 0.125).on(square).withVariance(0.375));
    assertThat(noise.variances()).startsWith(new double[] {1, 3}, within(1e-15));
    double[] unit = new double[square.edges()];
    int central = 10 * 43 + 2 * 10;
    unit[central] = 1;
    assertThat(noise.condition(unit)[central]).isCloseTo(0.6677, within(5e-5));
  }

  @Test
  void aConstantStepRoundATorusIsNoField() {
    Graph torus = Lattices.parse("torus:4x3");
    double[] steps = new double[torus.edges()];
    int[] edge = {0};
    torus.forEachEdge((i, j, w, axis) -> steps[edge[0]++] = axis != 0 ? 0 : j == i + 1 ? 1 : -1);
    assertThatThrownBy(() -> Increments.toField(torus, steps)).hasMessageContaining("close by 4");
    double[] conditioned = EdgeNoise.of(Besag.UNSCALED.on(torus)).condition(steps);
    assertThat(conditioned).containsExactly(new double[steps.length], within(1e-14));
    assertThatThrownBy(() -> EdgeNoise.of(Car.withWeights(0.1).on(torus)))
        .hasMessageContaining("improper");
  }

  private static SimpleMatrix covariance(EdgeNoise noise) {
    double[] deviations = Arrays.stream(noise.variances()).map(Math::sqrt).toArray();
    double[][] rows = new double[deviations.length][deviations.length];
    for (int e = 0; e < rows.length; e++) {
      rows[e][e] = deviations[e];
      rows[e] = noise.condition(rows[e]);
    }
    return new SimpleMatrix(rows).transpose().mult(new SimpleMatrix(rows));
  }
}
