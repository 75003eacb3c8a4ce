package org.dualfield.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.dualfield.InvalidInputException;
import org.dualfield.lattice.UnitCell;
import org.dualfield.model.Buell3;
import org.dualfield.model.Buell4;
import org.dualfield.model.Cauchy;
import org.dualfield.model.Correlation;
import org.dualfield.model.Gaussian;
import org.dualfield.model.Matern;
import org.dualfield.model.Sinc;

/** One row of a file of reference values. */
record Reference(List<String> columns, List<String> cells) {
  /** The promise of relative accuracy ends here. */
  private static final double LEAST = 1e-290;

  static List<Reference> rows(String name) {
    try (InputStream in = Reference.class.getResourceAsStream("/reference/" + name + ".csv")) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      List<List<String>> lines = text.lines().map(line -> List.of(line.split(",", -1))).toList();
      assertThat(lines).hasSizeGreaterThan(10);
      return lines.stream().skip(1).map(cells -> new Reference(lines.get(0), cells)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void assertRelative(Object what, double actual, double expected, double tolerance) {
    assertThat(actual)
        .as("%s", what)
        .isCloseTo(expected, within(tolerance * Math.max(LEAST, Math.abs(expected))));
  }

  static void assertRefused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }

  static UnitCell cell(String name, int dimension) {
    return switch (name) {
      case "square" -> UnitCell.SQUARE;
      case "triangular" -> UnitCell.TRIANGULAR;
      case "honeycomb" -> UnitCell.HONEYCOMB;
      case "kagome" -> UnitCell.KAGOME;
      default -> UnitCell.cubic(dimension);
    };
  }

  String text(String column) {
    return cells.get(columns.indexOf(column));
  }

  double number(String column) {
    return Double.parseDouble(text(column));
  }

  int whole(String column) {
    return columns.contains(column) ? Integer.parseInt(text(column)) : 0;
  }

  double[] numbers(String column) {
    return Arrays.stream(text(column).split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  int[] wholes(String column) {
    return Arrays.stream(text(column).split(" ")).mapToInt(Integer::parseInt).toArray();
  }

  Correlation correlation() {
    return switch (text("model")) {
      case "matern" -> new Matern(number("parameters"));
      case "cauchy" -> new Cauchy(number("parameters"));
      case "buell3" -> new Buell3(number("parameters"));
      case "buell4" -> new Buell4(numbers("parameters")[0], numbers("parameters")[1]);
      case "gaussian" -> new Gaussian();
      default -> new Sinc();
    };
  }

  @Override
  public String toString() {
    return String.join(",", cells);
  }
}
