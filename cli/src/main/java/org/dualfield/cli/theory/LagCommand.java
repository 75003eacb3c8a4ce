package org.dualfield.cli.theory;

import java.util.ArrayList;
import java.util.List;
import org.dualfield.InvalidInputException;
import org.dualfield.cli.frame.Action;
import org.dualfield.cli.frame.Console;
import org.dualfield.cli.frame.Failures;
import org.dualfield.cli.frame.Table;
import org.dualfield.cli.option.FormatOption;
import org.dualfield.cli.option.ModelOptions;
import org.dualfield.cli.option.Values;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.Lags;
import org.dualfield.lattice.UnitCell;
import org.dualfield.model.MarkovModel;
import org.dualfield.model.Model;
import org.dualfield.theory.Approximation;
import org.dualfield.theory.ClosedForm;
import org.dualfield.theory.Formula;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands {@code theory covariance} and {@code theory variogram}. */
abstract class LagCommand implements Action {
  /** The command {@code theory covariance}. */
  @Command(
      name = "covariance",
      description = "The covariance on an infinite lattice.",
      sortOptions = false,
      abbreviateSynopsis = true,
      footer = {
        "",
        "Example:",
        "  dualfield theory covariance --lattice square --model car --r 0.24 --lag 5,3"
      })
  static final class Covariance extends LagCommand {
    Covariance() {
      super(false);
    }
  }

  /** The command {@code theory variogram}. */
  @Command(
      name = "variogram",
      description = "Half the variance of a difference, on an infinite lattice.",
      sortOptions = false,
      abbreviateSynopsis = true,
      footer = {
        "",
        "Example:",
        "  dualfield theory variogram --lattice kagome --model intrinsic --max-lag 2"
      })
  static final class Variogram extends LagCommand {
    Variogram() {
      super(true);
    }
  }

  @Mixin Space space = new Space();
  @Mixin ModelOptions models = new ModelOptions();
  @Mixin LagOptions lagOptions = new LagOptions();

  @Option(
      names = "--formula",
      paramLabel = "NAME",
      description =
          "A paper's own formula, which adds the columns terms and error: f4, f4-limit, theorem3,"
              + " appendix, diagonal, asymptote, fourier, walks, elliptic, jacobi, gauss-seidel,"
              + " sor or hypergeometric.")
  String formula = "default";

  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "The absolute error at which --formula may stop (default 0).")
  @Nullable String tolerance;

  @Option(names = "--dual", description = "For the dual process Qx of a Markov model.")
  boolean dual;

  @Mixin FormatOption format = new FormatOption();

  private final boolean variogram;

  LagCommand(boolean variogram) {
    this.variogram = variogram;
  }

  @Override
  public int run(Console console) {
    Model model = models.model();
    boolean byFormula = !formula.equalsIgnoreCase("default");
    if (tolerance != null && !byFormula) {
      throw new InvalidInputException("--tolerance needs --formula");
    }
    if (byFormula && (dual || space.isGraph())) {
      throw new InvalidInputException(
          "--formula is for a field on a periodic lattice; here use the default");
    }
    if (space.isGraph()) {
      ClosedForm form =
          space.isTree()
              ? ClosedForm.onBethe(model, space.size())
              : ClosedForm.onComplete(model, space.size());
      print(
          console,
          form,
          lagOptions.distances(space.isTree() ? Integer.MAX_VALUE : 1),
          Lags.distances(0));
      return Failures.DONE;
    }
    UnitCell cell = space.cell(model instanceof MarkovModel, lagOptions.dimension());
    if (byFormula) {
      printFormula(console, model, cell);
    } else {
      print(console, ClosedForm.of(model, cell), lagOptions.on(cell), Lags.upTo(cell, 0));
    }
    return Failures.DONE;
  }

  private void print(Console console, ClosedForm unit, List<Lag> lags, Lags layout) {
    ClosedForm scaled = unit.withVariance(models.variance());
    ClosedForm form = dual ? scaled.dual() : scaled;
    double[] values = variogram ? form.variograms(lags) : form.covariances(lags);
    Table table = table(console, layout, "value");
    for (int i = 0; i < values.length; i++) {
      table.row(layout.columnValues(lags.get(i)), values[i]);
    }
    table.finish();
  }

  private void printFormula(Console console, Model model, UnitCell cell) {
    Formula chosen = Values.choice("--formula", formula, Formula.class);
    double variance = TheoryCommand.variance(models);
    double target = tolerance == null ? 0 : Values.number("--tolerance", tolerance);
    List<Lag> lags = lagOptions.on(cell);
    List<Approximation> results =
        variogram
            ? chosen.variograms(model, cell, lags, target / variance)
            : chosen.covariances(model, cell, lags, target / variance);
    Lags layout = Lags.upTo(cell, 0);
    Table table = table(console, layout, "value", "terms", "error");
    int poor = 0;
    for (int i = 0; i < results.size(); i++) {
      double value = variance * results.get(i).value();
      double error = variance * results.get(i).error();
      table.row(layout.columnValues(lags.get(i)), value, results.get(i).terms(), error);
      poor += error > Math.max(target, TheoryCommand.POOR * Math.abs(value)) ? 1 : 0;
    }
    table.finish();
    if (poor > 0) {
      console.notice(
          "formula "
              + chosen
              + " may have fewer than 9 digits right in "
              + poor
              + " of "
              + results.size()
              + " rows: see the column error, or use the default");
    }
  }

  private Table table(Console console, Lags layout, String... more) {
    var columns = new ArrayList<>(layout.columns());
    columns.addAll(List.of(more));
    return format.table(console, TheoryCommand.DIGITS, columns);
  }
}
