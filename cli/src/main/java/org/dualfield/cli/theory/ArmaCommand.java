package org.dualfield.cli.theory;

import java.util.List;
import org.dualfield.cli.frame.Action;
import org.dualfield.cli.frame.Console;
import org.dualfield.cli.frame.Failures;
import org.dualfield.cli.frame.Table;
import org.dualfield.cli.option.FormatOption;
import org.dualfield.cli.option.Values;
import org.dualfield.theory.Arma;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code theory arma}. */
@Command(
    name = "arma",
    description = {
      "The ARMA(q, p) dual of an ARMA(p, q) series.",
      "The series is x(t) = sum ar(i) x(t - i) + z(t) + sum ma(j) z(t - j), and its dual is x(t)"
          + " less its expectation given all the other values."
    },
    sortOptions = false,
    footer = {"", "Example:", "  dualfield theory arma --ar 0.5,-0.3 --ma 0.4"})
final class ArmaCommand implements Action {
  @Option(names = "--ar", paramLabel = "A[,A...]", description = "The autoregressive coefficients.")
  String autoregressive = "";

  @Option(names = "--ma", paramLabel = "M[,M...]", description = "The moving-average coefficients.")
  String movingAverage = "";

  @Option(names = "--variance", paramLabel = "V", description = "Of the noise z (default 1).")
  String variance = "1";

  @Mixin FormatOption format = new FormatOption();

  @Override
  public int run(Console console) {
    Arma series =
        Arma.of(
            coefficients("--ar", autoregressive),
            coefficients("--ma", movingAverage),
            Values.number("--variance", variance));
    Arma dual = series.dual();
    Object[] variances = {"variance", series.covariance(0), dual.covariance(0)};
    Table table =
        format.table(console, TheoryCommand.DIGITS, List.of("parameter", "series", "dual"));
    print(table, "ar", series.autoregressive(), dual.autoregressive());
    print(table, "ma", series.movingAverage(), dual.movingAverage());
    table.row("noise_variance", series.noiseVariance(), dual.noiseVariance());
    table.row(variances);
    table.finish();
    return Failures.DONE;
  }

  private static double[] coefficients(String flag, String text) {
    return text.isEmpty() ? new double[0] : Values.numbers(flag, text);
  }

  private static void print(Table table, String name, double[] series, double[] dual) {
    for (int i = 0; i < Math.max(series.length, dual.length); i++) {
      table.row(name + (i + 1), i < series.length ? series[i] : 0, i < dual.length ? dual[i] : 0);
    }
  }
}
