package org.dualfield.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dualfield.InvalidInputException;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Lattices;
import org.dualfield.model.Car;
import org.dualfield.model.ConditionedField;
import org.dualfield.model.MarkovField;
import org.dualfield.sample.Sampler;
import org.dualfield.testing.Cases;
import org.dualfield.testing.Dense;
import org.dualfield.testing.DenseConditioning;
import org.dualfield.testing.Windows;
import org.ejml.data.DMatrixRMaj;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LawTest {
  static Stream<MarkovField> fields() {
    return Stream.concat(Cases.finiteFields().stream(), Cases.windows().stream());
  }

  static List<ConditionedField> conditionedFields() {
    return Cases.conditionedFields();
  }

  @ParameterizedTest
  @MethodSource("fields")
  void aFieldAgreesWithItsDenseCovariance(MarkovField field) {
    boolean window = field.graph().boundary() == Boundary.INFINITE;
    SimpleMatrix covariance = window ? Windows.covariance(field) : Dense.covariance(field);
    double[] mean = new double[field.graph().sites()];
    Law law = Law.of(field);
    checkMoments(law, mean, covariance);
    checkDensity(law, mean, covariance, Sampler.of(field).draw(1, 0));
  }

  @ParameterizedTest
  @MethodSource("conditionedFields")
  void aConditionedFieldAgreesWithDenseKriging(ConditionedField field) {
    var expected = DenseConditioning.of(field);
    Law law = Law.of(field);
    checkMoments(law, expected.mean(), expected.covariance());
    double[] x = Sampler.of(field).draw(1, 0);
    if (field.constraintValues().length == 0) {
      checkDensity(law, expected.mean(), expected.covariance(), x);
    } else {
      assertThatThrownBy(() -> law.logDensity(x)).isInstanceOf(InvalidInputException.class);
    }
  }

  @Test
  void theDualProcessOfAWindowIsKnownOnlyInside() {
    var field = Car.withWeights(0.2, 0.1).on(Lattices.square(3, 3).withBoundary(Boundary.INFINITE));
    double[] epsilon = DualProcess.of(field).apply(new double[] {1, 2, 3, 5, 8, 13, 21, 34, 55});
    assertThat(epsilon[4]).isCloseTo(8 - 0.2 * (5 + 13) - 0.1 * (2 + 34), within(1e-14));
    assertThat(Arrays.stream(epsilon).filter(Double::isNaN)).hasSize(8);
  }

  private static void checkMoments(Law law, double[] mean, SimpleMatrix covariance) {
    double[] variances = new double[mean.length];
    Arrays.setAll(variances, i -> covariance.get(i, i));
    assertThat(law.mean()).containsExactly(mean, within(1e-9));
    assertThat(Dense.distance(new SimpleMatrix(law.variances()), new SimpleMatrix(variances)))
        .isLessThan(1e-10);
  }

  /** The density of the law on its support, from the covariance's non-zero singular values. */
  private static void checkDensity(Law law, double[] mean, SimpleMatrix covariance, double[] x) {
    double[] values =
        Arrays.stream(covariance.svd().getSingularValues()).filter(v -> v > 1e-9).toArray();
    SimpleMatrix precision = Dense.pseudoInverse(covariance);
    SimpleMatrix deviation = new SimpleMatrix(x).minus(new SimpleMatrix(mean));
    double logDeterminant = -Arrays.stream(values).map(Math::log).sum();
    double form = deviation.dot(precision.mult(deviation));
    assertThat(law.rank()).isEqualTo(values.length);
    assertThat(law.logDeterminant()).isCloseTo(logDeterminant, within(1e-9));
    assertThat(law.logDensity(x))
        .isCloseTo(
            (logDeterminant - values.length * Math.log(2 * Math.PI) - form) / 2, within(1e-8));
    var stored =
        SimpleMatrix.wrap(DConvertMatrixStruct.convert(law.precision(), (DMatrixRMaj) null));
    assertThat(Dense.distance(stored, precision)).isLessThan(1e-9);
  }
}
