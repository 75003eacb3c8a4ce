package org.dualfield.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.dualfield.InvalidInputException;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Lattices;
import org.dualfield.model.Besag;
import org.dualfield.model.Car;
import org.dualfield.model.ConditionedField;
import org.dualfield.model.Field;
import org.dualfield.model.Intrinsic;
import org.dualfield.model.Isotropic;
import org.dualfield.model.MarkovField;
import org.dualfield.model.Matern;
import org.dualfield.sample.Sampler;
import org.dualfield.testing.Cases;
import org.dualfield.testing.RandomGraphs;
import org.junit.jupiter.api.Test;

/** Correct draws pass. */
class ValidationTest {
  /**
   * Of up to 500 runs at 0.1% each, more than three fail with a chance under 0.2%. A field that
   * fails on two seeds, a chance of one in a million, is a fault however few the others are.
   */
  @Test
  void everyKindOfFieldPasses() {
    var fields = new ArrayList<Field>(Cases.finiteFields());
    fields.addAll(Cases.windows());
    fields.addAll(Cases.covarianceFields());
    fields.add(new Isotropic(new Matern(1.5), 2).at(new double[][] {{0}, {1}, {1}, {3.5}}));
    for (ConditionedField field : Cases.conditionedFields()) {
      if (field.constraintValues().length == 0) {
        fields.add(field);
      }
    }
    var failures = new ArrayList<String>();
    for (int seed = 0; seed < fields.size(); seed++) {
      Validation validation = Validation.of(fields.get(seed)).maxLag(3).threads(1);
      ValidationReport report = validation.run(200, seed);
      if (!report.passed()) {
        failures.add(fields.get(seed) + ": " + report);
        assertThat(validation.run(200, ~seed).passed()).as("%s", failures).isTrue();
      }
    }
    assertThat(fields).hasSizeBetween(300, 500);
    assertThat(failures).hasSizeLessThanOrEqualTo(3);
  }

  /** At the stated rate, more than nine of 3,000 fail with a chance of about 0.1%. */
  @Test
  void aSmallStronglyCorrelatedFieldKeepsTheFalseAlarmRate() {
    Field field = Intrinsic.withEqualWeights().on(Lattices.square(10, 10));
    Sampler sampler = Sampler.of(field);
    Validation validation = Validation.of(field).maxLag(9).threads(1);
    int rejected = 0;
    int beyondStudent = 0;
    for (int seed = 0; seed < 3000; seed++) {
      ValidationReport report = validation.run(seed % 3 == 0 ? 50 : 10 * (seed % 3), seed, sampler);
      rejected += report.passed() ? 0 : 1;
      beyondStudent += report.variogram().stream().anyMatch(row -> -row.z() > row.maxZ()) ? 1 : 0;
    }
    assertThat(rejected).isLessThanOrEqualTo(9);
    assertThat(beyondStudent).as("runs that Student's limit would reject").isGreaterThan(30);
  }

  @Test
  void threadsChangeNoNumber() {
    for (Field field :
        List.of(
            Besag.SCALED.on(RandomGraphs.withIslands(700, 1)),
            Car.withWeights(0.16).on(Lattices.triangular(30, 30)))) {
      ValidationReport one = Validation.of(field).maxLag(4).threads(1).run(450, 3);
      ValidationReport three = Validation.of(field).maxLag(4).threads(3).run(450, 3);
      assertThat(three.variogram()).isEqualTo(one.variogram());
      assertThat(three.covariance()).isEqualTo(one.covariance());
      assertThat(three.checks()).isEqualTo(one.checks());
    }
  }

  @Test
  void anIntrinsicWindowHasTheClosedFormAndNoCovariance() {
    var window = Lattices.square(20, 16).withBoundary(Boundary.INFINITE);
    ValidationReport report =
        Validation.of(Intrinsic.withWeights(0.35, 0.15).on(window)).run(50, 1);
    assertThat(report.passed()).isTrue();
    assertThat(report.variogram()).hasSize(145).allMatch(row -> row.exact() == row.closedForm());
    assertThat(report.covariance()).isEmpty();
    assertThat(report.checks()).extracting(Row::statistic).doesNotContain("chi_square");
  }

  @Test
  void withoutExactValuesOnlyTheChecksAreTestedAndTheReportSaysSo() {
    Field field = Car.withWeights(0.1).on(Lattices.triangular(3, 20_000));
    ValidationReport report = Validation.of(field).maxLag(1).run(10, 1);
    assertThat(report.variogram()).allMatch(row -> Double.isNaN(row.exact()) && !row.rejected());
    assertThat(report.verdict().reason()).contains("the lags were not tested");
    assertThat(report.notices()).anyMatch(notice -> notice.contains("not tested"));
  }

  @Test
  void badInputIsNamed() {
    MarkovField field = Car.withWeights(0.2).on(Lattices.cubic(3));
    Validation validation = Validation.of(field);
    assertThatThrownBy(() -> validation.run(9, 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("a validation needs at least 10 replicates, not 9");
    assertThatThrownBy(() -> validation.run(10, k -> new double[4]))
        .hasMessage("replicate 0 has 4 values, and the field 3 sites");
    assertThatThrownBy(() -> validation.run(10, k -> new double[] {0, k == 7 ? Double.NaN : 1, 0}))
        .hasMessage("replicate 7 is NaN at site 1");
    assertThatThrownBy(() -> validation.maxLag(-1)).hasMessageContaining("-1");
    assertThatThrownBy(() -> Validation.of(field.constrained(new double[] {1, 1, 0}, 2)).run(10, 1))
        .hasMessageContaining("linear constraints");
  }
}
