package org.dualfield.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.dualfield.study.Studies.torus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.dualfield.InvalidInputException;
import org.dualfield.estimate.Estimates;
import org.dualfield.estimate.Estimator;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.GraphBuilder;
import org.dualfield.lattice.Lattices;
import org.dualfield.model.Besag;
import org.dualfield.model.Car;
import org.dualfield.model.Field;
import org.dualfield.model.Leroux;
import org.dualfield.sample.Method;
import org.dualfield.sample.Sampler;
import org.dualfield.sample.SamplerOptions;
import org.dualfield.study.StudyResult.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import umontreal.ssj.stat.Tally;

/** A study's numbers against the same draws, reduced by other means. */
class StudyTest {
  private static final double ROUNDING = 1e-12;

  @TempDir Path temporary;

  private static double[][] draws(Field field, int count, long seed) {
    Sampler sampler = Sampler.of(field);
    return IntStream.range(0, count).mapToObj(k -> sampler.draw(seed, k)).toArray(double[][]::new);
  }

  private static double max(double[] draw) {
    return Arrays.stream(draw).max().orElseThrow();
  }

  /** A weighted ring of seven sites with a chord, and an island. */
  private static Graph ring() {
    var builder = new GraphBuilder(8);
    for (int i = 0; i < 7; i++) {
      builder.edge(i, (i + 1) % 7, 1 + i / 4.0);
    }
    return builder.edge(0, 3, 2).build();
  }

  @Test
  void meanAndErrorAreThoseOfAnSsjTallyAndIntervalsAreStudents() {
    Field field = torus(5, 0.2);
    var tally = new Tally();
    Arrays.stream(draws(field, 101, 7)).forEach(draw -> tally.add(max(draw)));

    Row row = Study.of(List.of(field), Statistics.max()).blockSize(8).run(101, 7).rows().get(0);

    assertThat(row.estimate()).isCloseTo(tally.average(), within(ROUNDING));
    assertThat(row.standardError()).isCloseTo(Math.sqrt(tally.variance() / 101), within(ROUNDING));
    // scipy.stats.t.ppf([0.95, 0.975], 100)
    assertThat((row.interval(0.9).upper() - row.estimate()) / row.standardError())
        .isCloseTo(1.660234326, within(1e-8));
    assertThat((Double.parseDouble(row.cells().get(5)) - row.estimate()) / row.standardError())
        .isCloseTo(1.983971518, within(1e-8));
  }

  @Test
  void aLargeLevelDoesNotSwampTheError() {
    var study =
        Study.of(
            List.of(torus(4, 0.1)),
            Statistic.of("x", x -> x[0]),
            Statistic.of("far", x -> x[0] + 1e8));
    List<Row> rows = study.blockSize(8).run(100, 1).rows();
    assertThat(rows.get(1).standardError()).isCloseTo(rows.get(0).standardError(), within(1e-8));
  }

  @Test
  void rowsByLagAreTheEstimatorsAtTheLagsThatHavePairs() {
    for (Graph graph : List.of(ring(), Lattices.kagome(3, 2), Lattices.cubic(3, 3, 2))) {
      Field field = new Leroux(0.8).on(graph);
      Estimates expected = Estimator.variogram(graph, 5).estimate(draws(field, 75, 3));
      int[] paired =
          IntStream.range(0, expected.rows()).filter(i -> expected.pairs(i) > 0).toArray();

      List<Row> rows = Study.of(List.of(field), Statistics.variogram(5)).run(75, 3).rows();

      assertThat(rows).hasSize(paired.length);
      for (int i = 0; i < paired.length; i++) {
        assertThat(rows.get(i).lag()).contains(expected.estimator().lags().get(paired[i]));
        assertThat(rows.get(i).estimate()).isCloseTo(expected.value(paired[i]), within(ROUNDING));
        assertThat(rows.get(i).standardError())
            .isCloseTo(expected.standardError(paired[i]), within(ROUNDING));
      }
    }
    assertThat(Statistics.variogram(5).outputs(Besag.SCALED.on(ring()))).hasSize(4);
  }

  @Test
  void builtInStatisticsMatchValuesWorkedOutOnAPath() {
    Graph path = new GraphBuilder(4).edge(0, 1, 1).edge(1, 2, 2).edge(2, 3, 1).build();
    Field field = Besag.UNSCALED.on(path);
    // The deviations from the mean 3 are -2, -1, 0, 3; their squares sum to 14.
    double[] draw = {1, 2, 3, 6};
    assertThat(values(Statistics.mean(), field, draw)).containsExactly(3);
    assertThat(values(Statistics.variance(), field, draw)).containsExactly(14 / 3.0);
    assertThat(values(Statistics.max(), field, draw)).containsExactly(6);
    assertThat(values(Statistics.exceedance(2), field, draw)).containsExactly(0.5);
    assertThat(values(Statistics.moran(), field, draw)).containsExactly(4.0 * 2 / (4 * 14));
    assertThat(values(Statistics.covariance(1), field, draw))
        .containsExactly(new double[] {14 / 4.0, 2 / 3.0}, within(ROUNDING));
    assertThat(values(Statistics.covariance(1, 0), field, draw))
        .containsExactly(new double[] {50 / 4.0, 26 / 3.0}, within(ROUNDING));
  }

  private static double[] values(Statistic statistic, Field field, double[] draw) {
    double[] values = new double[statistic.outputs(field).size()];
    statistic.evaluator(field).evaluate(draw, values);
    return values;
  }

  @Test
  void moranOfIndependentSitesHasMeanMinusOneOverNLessOne() {
    Row row = Study.of(List.of(torus(4, 0)), Statistics.moran()).run(20_000, 1).rows().get(0);
    assertThat(row.estimate()).isCloseTo(-1 / 15.0, within(3.3 * row.standardError()));
  }

  @Test
  void aUsersStatisticMayHaveSeveralOutputsAndSpoilItsDraw() {
    Statistic extremes =
        new Statistic() {
          @Override
          public String name() {
            return "extremes";
          }

          @Override
          public List<String> outputs(Field field) {
            return List.of("least", "most");
          }

          @Override
          public Evaluator evaluator(Field field) {
            return (draw, values) -> {
              Arrays.sort(draw);
              values[0] = draw[0];
              values[1] = draw[draw.length - 1];
              Arrays.fill(draw, 0);
            };
          }
        };
    StudyResult result = Study.of(List.of(torus(4, 0.2)), extremes, Statistics.max()).run(50, 2);
    assertThat(result.columns()).startsWith("statistic", "output", "estimate");
    assertThat(result.rows()).extracting(Row::output).containsExactly("least", "most", "");
    assertThat(result.rows().get(1).estimate())
        .isPositive()
        .isEqualTo(result.rows().get(2).estimate());
  }

  @Test
  void aUsersGeneratorSuppliesTheNoise() {
    Generator own =
        Generator.of("jdk", seed -> k -> new SplittableRandom(seed * 1000 + k)::nextGaussian);
    Field field = torus(3, 0.1);
    Sampler sampler = Sampler.of(field);
    double sum = 0;
    for (int k = 0; k < 10; k++) {
      var random = new SplittableRandom(5000 + k);
      sum +=
          max(
              sampler.draw(
                  IntStream.range(0, sampler.noiseSize())
                      .mapToDouble(i -> random.nextGaussian())
                      .toArray()));
    }
    Study study = Study.of(List.of(field), Statistics.max());
    assertThat(study.generator(own).run(10, 5).rows().get(0).estimate())
        .isCloseTo(sum / 10, within(ROUNDING));

    Generator sequential =
        Generator.of(
            "sequential",
            seed -> {
              var random = new Random(seed);
              return k -> random::nextGaussian;
            });
    assertThatThrownBy(() -> study.generator(sequential).run(10, 5))
        .hasMessageContaining("the same normals");
  }

  @Test
  void quantilesAreTypeSevenOfTheKeptValues() {
    // Each replicate's statistic is made to be its entry of this table.
    double[] table = {7, 1, 10, 3, 20, 2, 15};
    Generator counting = Generator.of("counting", seed -> k -> () -> k);
    Field one = Car.withWeights(0).on(Lattices.cubic(1));
    Statistic entry = Statistic.of("entry", x -> table[(int) Math.round(Math.abs(x[0]))]);
    StudyResult result =
        Study.of(List.of(one), Statistics.max(), entry)
            .generator(counting)
            .blockSize(3)
            .folder(temporary)
            .quantiles(0, 0.1, 0.5, 0.75, 1)
            .run(7, 1);
    // R: quantile(c(7, 1, 10, 3, 20, 2, 15), c(0, .1, .5, .75, 1))
    assertThat(result.rows().get(1).quantiles())
        .containsExactly(new double[] {1, 1.6, 7, 12.5, 20}, within(ROUNDING));
    assertThat(result.columns()).endsWith("quantile_0.75", "quantile_1");
  }

  @Test
  void fieldsAreIndependentUnlessTheyShareTheirNoise() {
    Field field = torus(4, 0.2);
    Study twins = Study.of(List.of(field, field), Statistics.max());
    StudyResult apart = twins.run(20, 1);
    assertThat(apart.parameters()).containsExactly("field");
    assertThat(apart.rows().get(1).estimate()).isNotEqualTo(apart.rows().get(0).estimate());
    assertThat(apart.rows().get(1).difference()).isNaN();
    assertThat(twins.commonRandomNumbers().run(20, 1).rows().get(1).difference()).isZero();
  }

  @Test
  void differencesArePairedByLagAcrossLatticeSizes() {
    List<Field> fields = List.of(torus(3, 0.2), torus(8, 0.2));
    List<Row> rows =
        Study.of(fields, Statistics.variogram(3)).commonRandomNumbers().run(40, 1).rows();
    int paired = 0;
    for (Row row : rows.stream().filter(each -> each.field() == 1).toList()) {
      Row first =
          rows.stream().filter(each -> each.lag().equals(row.lag())).findFirst().orElseThrow();
      if (first.field() == 0) {
        assertThat(row.difference()).isCloseTo(row.estimate() - first.estimate(), within(ROUNDING));
        paired++;
      } else {
        assertThat(row.difference()).isNaN();
      }
    }
    assertThat(paired).isEqualTo(rows.stream().filter(each -> each.field() == 0).count());
  }

  @Test
  void aFailingStatisticNamesItsFirstReplicateAndKeepsFinishedBlocks() throws IOException {
    double[][] draws = draws(torus(6, 0.2), 41, 1);
    Statistic throwing =
        Statistic.of(
            "brittle",
            x -> {
              if (x[0] == draws[37][0] || x[0] == draws[40][0]) {
                throw new IllegalStateException("two\nlines");
              }
              return x[0];
            });
    assertThatThrownBy(() -> Studies.pair(throwing).folder(temporary).run(100, 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage(
            "statistic brittle failed at replicate 37 of r=0.2: java.lang.IllegalStateException:"
                + " two lines");
    assertThat(Studies.blocks(temporary)).hasSize(2);
    assertThat(temporary.resolve("results.csv")).doesNotExist();

    Study mended = Studies.pair(Statistic.of("brittle", x -> x[0])).folder(temporary);
    assertThat(Studies.draws(mended, 100, 1)).isEqualTo(2 * (100 - 32));

    for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY, 1e200}) {
      Statistic wild = Statistic.of("wild", x -> x[0] == draws[20][0] ? bad : 0);
      assertThatThrownBy(() -> Studies.pair(wild).run(100, 1))
          .hasMessageContaining("replicate 20 of r=0.2: its value is");
    }
  }

  @Test
  void everyFieldIsCheckedBeforeAnythingIsWritten() {
    Path folder = temporary.resolve("new");
    Study study =
        Study.of(List.of(torus(4, 0.1), Besag.UNSCALED.on(ring())), Statistics.max())
            .sampler(SamplerOptions.of(Method.SPECTRAL))
            .folder(folder);
    assertThatThrownBy(() -> study.run(10, 1))
        .hasMessageStartingWith("at field=1: method spectral");
    assertThat(Files.exists(folder)).isFalse();
  }

  @Test
  void badChoicesAreRefusedByName() {
    Study study = Study.of(List.of(torus(4, 0.1)), Statistics.max());
    assertThatThrownBy(() -> study.run(1, 1)).hasMessageContaining("at least 2 replicates");
    assertThatThrownBy(() -> study.antithetic().run(7, 1)).hasMessageContaining("even number");
    assertThatThrownBy(() -> study.sobol(12)).hasMessageContaining("power of two");
    assertThatThrownBy(() -> study.sobol(16).run(16, 1)).hasMessageContaining("at least 32");
    assertThatThrownBy(() -> study.sobol(16).antithetic()).hasMessageContaining("not both");
    assertThatThrownBy(() -> study.sobol(16).blockSize(24).run(64, 1))
        .hasMessageContaining("multiple");
    assertThatThrownBy(() -> study.quantiles(0.5).run(8, 1)).hasMessageContaining("need a folder");
    assertThatThrownBy(() -> study.quantiles(Double.NaN)).hasMessageContaining("[0, 1]");
    assertThatThrownBy(() -> study.targetError(0)).hasMessageContaining("positive");
    assertThatThrownBy(() -> study.parameter("t", List.of(1))).hasMessageContaining("'t'");
    assertThatThrownBy(() -> study.parameter("r", List.of(1, 2))).hasMessageContaining("2 values");
    assertThatThrownBy(study::commonRandomNumbers).hasMessageContaining("two or more fields");
    for (Statistic symmetric :
        List.of(
            Statistics.mean(),
            Statistics.variance(),
            Statistics.moran(),
            Statistics.variogram(1),
            Statistics.covariance(1))) {
      assertThatThrownBy(() -> Studies.pair(symmetric).antithetic())
          .hasMessageContaining(symmetric.name());
    }
  }
}
