package org.dualfield.cli.theory;

import java.util.Arrays;
import org.dualfield.InvalidInputException;
import org.dualfield.cli.option.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag {@code --increments}. */
final class IncrementOption {
  @Option(
      names = "--increments",
      paramLabel = "J,K",
      description =
          "Between the forward differences along axis J, at the lag, and axis K, at 0. Axis 1 is"
              + " x.")
  @Nullable String text;

  boolean isGiven() {
    return text != null;
  }

  /** Returns the two axes, counted from 0. */
  int[] axes(int dimension) {
    double[] axes = Values.numbers("--increments", String.valueOf(text), 2);
    if (!Arrays.stream(axes)
        .allMatch(axis -> axis == (int) axis && axis >= 1 && axis <= dimension)) {
      throw new InvalidInputException(
          "--increments takes axes from 1 to " + dimension + ", not '" + text + "'");
    }
    return new int[] {(int) axes[0] - 1, (int) axes[1] - 1};
  }
}
