package org.dualfield.cli.theory;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.dualfield.model.Isotropic;
import org.dualfield.model.MarkovModel;
import org.dualfield.model.Model;
import org.dualfield.theory.RadialSpectrum;
import org.dualfield.theory.Spectrum;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code theory spectrum}. */
@Command(
    name = "spectrum",
    description = {
      "The spectral density.",
      "It integrates to the variance: over [-pi, pi] on each axis of a lattice, or over the"
          + " frequency's length for an isotropic model."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Example:",
      "  dualfield theory spectrum --model matern --nu 1 --dimension 2 --frequency 0.5"
    })
final class SpectrumCommand implements Action {
  @Mixin Space space = new Space();
  @Mixin ModelOptions models = new ModelOptions();

  @Option(
      names = "--frequency",
      paramLabel = "W[,W...]",
      required = true,
      description =
          "Radians per cell on each axis, or one length for an isotropic model; repeatable.")
  List<String> frequencies = new ArrayList<>();

  @Option(names = "--dual", description = "For the dual process Qx of a Markov model.")
  boolean dual;

  @Mixin FormatOption format = new FormatOption();

  @Override
  public int run(Console console) {
    Model model = models.model();
    double variance = TheoryCommand.variance(models);
    var columns = new ArrayList<String>();
    List<List<Object>> rows =
        model instanceof Isotropic isotropic
            ? radial(isotropic, variance, columns)
            : onLattice(model, variance, columns);
    Table table = format.table(console, TheoryCommand.DIGITS, columns);
    rows.forEach(row -> table.row(row.toArray()));
    table.finish();
    return Failures.DONE;
  }

  private List<List<Object>> radial(Isotropic model, double variance, List<String> columns) {
    if (dual) {
      throw new InvalidInputException("--dual is for a Markov model");
    }
    columns.addAll(List.of("frequency", "value", "distribution"));
    RadialSpectrum spectrum = RadialSpectrum.of(model.correlation(), space.isotropicDimension());
    double length = model.lengthScale();
    var rows = new ArrayList<List<Object>>();
    for (String text : frequencies) {
      if (text.contains(",")) {
        throw new InvalidInputException(
            "--frequency of an isotropic model is one length, not '"
                + text
                + "'; repeat the flag for more");
      }
      double frequency = Values.number("--frequency", text);
      rows.add(
          List.of(
              frequency,
              variance * length * spectrum.density(length * frequency),
              variance * spectrum.distribution(length * frequency)));
    }
    return rows;
  }

  private List<List<Object>> onLattice(Model model, double variance, List<String> columns) {
    List<double[]> points =
        frequencies.stream().map(text -> Values.numbers("--frequency", text)).toList();
    UnitCell cell = space.cell(model instanceof MarkovModel, points.get(0).length);
    Spectrum spectrum = dual ? Spectrum.of(model, cell).dual() : Spectrum.of(model, cell);
    double scale = dual ? 1 / variance : variance;
    for (int axis = 1; axis <= cell.dimension(); axis++) {
      columns.add("frequency" + axis);
    }
    columns.addAll(
        cell.sites() == 1
            ? List.of("value")
            : List.of("sublattice", "from_sublattice", "value", "imaginary"));
    var rows = new ArrayList<List<Object>>();
    for (double[] point : points) {
      for (Lag pair : Lags.upTo(cell, 0)) {
        Spectrum.Cross value = spectrum.between(pair.from(), pair.to(), point);
        var row = new ArrayList<Object>(Arrays.stream(point).boxed().toList());
        row.addAll(
            cell.sites() == 1
                ? List.of(scale * value.real())
                : List.of(pair.to(), pair.from(), scale * value.real(), scale * value.imaginary()));
        rows.add(row);
      }
    }
    return rows;
  }
}
