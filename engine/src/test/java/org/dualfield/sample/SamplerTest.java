package org.dualfield.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dualfield.InvalidInputException;
import org.dualfield.ResourceLimitException;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.Lattices;
import org.dualfield.law.DualProcess;
import org.dualfield.model.Besag;
import org.dualfield.model.Car;
import org.dualfield.model.Intrinsic;
import org.dualfield.model.MarkovField;
import org.dualfield.model.Precision;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SamplerTest {
  /** These pins guard the promise that a seed keeps its meaning; they say nothing of the law. */
  @Test
  void theNormalsAndDualDrawsOfASeedNeverChange() {
    assertThat(DoubleStream.generate(Noise.seeded(1).normals(0)).limit(2))
        .containsExactly(0.38563046285777763, 2.2973266530692693);
    // A long stream also passes through the ziggurat's rare branches.
    assertThat(DoubleStream.generate(Noise.seeded(-7).normals(1L << 40)).limit(200_000).sum())
        .isCloseTo(-298.08926691154494, within(1e-9));
    var field = Car.withWeights(0.2, -0.1).on(Lattices.square(2, 2));
    assertThat(Sampler.of(field, Method.DUAL).draw(1, 2))
        .containsExactly(
            new double[] {
              0.28701137951814726, 0.013464781464779772, -0.04130607995697413, 0.9220957687981465
            },
            within(1e-14));
  }

  /**
   * The mean of n products of independent normals has deviation 1/√n; the bound is five of those.
   */
  @ParameterizedTest
  @CsvSource({"0,1", "1,0", "1,1", "1,-1"})
  void neighbouringSeedsAndReplicatesAreUncorrelated(int seedStep, int replicateStep) {
    int n = 40_000;
    double mean =
        LongStream.range(1, n + 1)
            .mapToDouble(k -> first(2 * k, 2 * k) * first(2 * k + seedStep, 2 * k + replicateStep))
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(0, within(5 / Math.sqrt(n)));
  }

  static Stream<MarkovField> largeFields() {
    return Stream.of(
        Intrinsic.withEqualWeights().on(Lattices.square(300, 260)),
        Car.withWeights(0.16).on(Lattices.cubic(30, 28, 26).withBoundary(Boundary.TORUS)),
        Intrinsic.withWeights(0.3, 0.2)
            .on(Lattices.square(190, 170).withBoundary(Boundary.INFINITE)));
  }

  /** Large enough for the vector kernels and a factorization on several threads. */
  @ParameterizedTest
  @MethodSource("largeFields")
  void aReplicateHasTheSameBitsOnAnyThreadsAndInAnyBatch(MarkovField field) {
    for (Method method : List.of(Method.CHOLESKY, Method.DUAL, Method.SPECTRAL)) {
      Sampler one = SamplerPlan.of(field, SamplerOptions.of(method).withThreads(1)).build();
      Sampler three = SamplerPlan.of(field, SamplerOptions.of(method).withThreads(3)).build();
      List<Integer> digests = digests(one, 0, 21);
      assertThat(digests).doesNotHaveDuplicates().endsWith(Arrays.hashCode(three.draw(9, 20)));
      assertThat(digests(three, 2, 19)).isEqualTo(digests.subList(2, 21));
    }
  }

  @Test
  void aPlanForOtherParametersDrawsAsAFreshOne() {
    Graph lattice = Lattices.triangular(12, 9);
    var plan = SamplerPlan.of(Car.withWeights(0.1).on(lattice), SamplerOptions.of(Method.CHOLESKY));
    for (MarkovField other :
        List.of(Besag.SCALED.on(lattice), Car.withWeights(0.1).on(Lattices.triangular(9, 12)))) {
      assertThat(plan.forField(other).build().draw(1, 0))
          .isEqualTo(Sampler.of(other, Method.CHOLESKY).draw(1, 0));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "torus:8x8,SPECTRAL",
    "square:8x8,SPECTRAL",
    "kagome:4x4,CHOLESKY",
    "bethe:3x4,DIRECT",
    "complete:5,CHOLESKY"
  })
  void autoFollowsTheLattice(String spec, Method expected) {
    assertThat(Sampler.of(Besag.UNSCALED.on(Lattices.parse(spec))).plan().method())
        .isEqualTo(expected);
  }

  @Test
  void iterativeSolversReachTheirResidualOrFail() {
    var field = Intrinsic.withEqualWeights().on(Lattices.square(60, 50));
    double[] epsilon = DualProcess.of(field).apply(Sampler.of(field, Method.DUAL).draw(1, 0));
    for (Solver solver : List.of(Solver.CG, Solver.SOR)) {
      assertThat(DualProcess.of(field).apply(dual(field, solver).draw(1, 0)))
          .containsExactly(epsilon, within(2e-11));
    }
    var line = Intrinsic.withEqualWeights().on(Lattices.cubic(2000));
    assertThatThrownBy(() -> dual(line, Solver.JACOBI).draw(1, 0))
        .isInstanceOf(ResourceLimitException.class)
        .hasMessageContaining("solver jacobi cannot reach");
  }

  @Test
  void anIndefinitePrecisionNamesASite() {
    double[] entries = {1, 0, 0, 0, 0, 1, 0.9, 0.9, 0, 0.9, 1, -0.9, 0, 0.9, -0.9, 1};
    var q =
        DConvertMatrixStruct.convert(
            new DMatrixRMaj(4, 4, true, entries), (DMatrixSparseCSC) null, 0);
    assertThatThrownBy(() -> Sampler.of(Precision.of(q).onItsOwnGraph()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageMatching(".*not positive definite.* site [123] .*");
  }

  @Test
  void aFactorThatCannotFitIsRefusedWithAMethodThatWould() {
    var field = Car.withWeights(0.16).on(Lattices.cubic(200, 200, 200));
    assertThatThrownBy(() -> Sampler.of(field, Method.CHOLESKY))
        .isInstanceOf(ResourceLimitException.class)
        .hasMessageContainingAll("GB of memory", "method spectral would fit");
  }

  @Test
  void aRedundantConstraintIsRefused() {
    double[] ones = {1, 1, 1, 1};
    assertThatThrownBy(
            () -> Sampler.of(Besag.UNSCALED.on(Lattices.square(2, 2)).constrained(ones, 1)))
        .hasMessageContaining("constraint 0");
  }

  @Test
  void aFailingConsumerStopsEveryThread() {
    var field = Car.withWeights(0.1).on(Lattices.square(3, 3));
    Sampler sampler = SamplerPlan.of(field, SamplerOptions.of(Method.AUTO).withThreads(4)).build();
    var seen = new ArrayList<Long>();
    assertThatThrownBy(
            () ->
                sampler.forEach(
                    Noise.seeded(1), 0, Long.MAX_VALUE, (x, k) -> seen.add(k + 0 / (k - 700))))
        .isInstanceOf(ArithmeticException.class);
    assertThat(seen).isEqualTo(LongStream.range(0, 700).boxed().toList());
  }

  private static double first(long seed, long replicate) {
    return Noise.seeded(seed).normals(replicate).getAsDouble();
  }

  private static Sampler dual(MarkovField field, Solver solver) {
    return SamplerPlan.of(field, SamplerOptions.of(Method.DUAL).withSolver(solver)).build();
  }

  private static List<Integer> digests(Sampler sampler, long first, long count) {
    var digests = new ArrayList<Integer>();
    sampler.forEach(Noise.seeded(9), first, count, (x, k) -> digests.add(Arrays.hashCode(x)));
    return digests;
  }
}
