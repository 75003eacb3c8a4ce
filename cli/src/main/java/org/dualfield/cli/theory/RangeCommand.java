package org.dualfield.cli.theory;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dualfield.cli.frame.Action;
import org.dualfield.cli.frame.Console;
import org.dualfield.cli.frame.Failures;
import org.dualfield.cli.frame.Table;
import org.dualfield.cli.option.FormatOption;
import org.dualfield.cli.option.Values;
import org.dualfield.lattice.Lattices;
import org.dualfield.model.AdmissibleRange;
import org.dualfield.model.Buell3;
import org.dualfield.model.Genssar;
import org.dualfield.model.Interval;
import org.dualfield.model.Sinc;
import org.dualfield.theory.Spectrum;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code theory range}. */
@Command(
    name = "range",
    description = {
      "The admissible r of a lattice, and whether each end belongs.",
      "For a finite lattice or a graph of your own, use info."
    },
    sortOptions = false,
    footer = {"", "Example:", "  dualfield theory range --lattice bethe:3"})
final class RangeCommand implements Action {
  private static final Interval POSITIVE = new Interval(0, Double.POSITIVE_INFINITY, false, false);

  /** The models that have a range to print. */
  private enum Name {
    CAR,
    GENSSAR,
    MATERN,
    CAUCHY,
    GAUSSIAN,
    BUELL3,
    BUELL4,
    SINC
  }

  @Mixin Space space = new Space();

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "car (default), or genssar or an isotropic model for its parameters.")
  String model = "car";

  @Mixin FormatOption format = new FormatOption();

  @Override
  public int run(Console console) {
    Map<String, Interval> ranges = new LinkedHashMap<>();
    Name name = Values.choice("--model", model, Name.class);
    if (name == Name.CAR) {
      ranges.put("r", ofWeight());
    } else if (name == Name.GENSSAR) {
      Spectrum.of(new Genssar(0, 0, 1), space.cell(false, 0));
      ranges.put("phi", new Interval(-1, 1, false, false));
      ranges.put("delta", POSITIVE);
    } else {
      int dimension = space.isotropicDimension();
      switch (name) {
        case MATERN, CAUCHY -> ranges.put("nu", POSITIVE);
        case BUELL3 -> ranges.put("kappa", Buell3.range(dimension));
        case BUELL4 -> ranges.put("rates", POSITIVE);
        case SINC -> new Sinc().checkDimension(dimension);
        default -> {}
      }
      ranges.put("length-scale", POSITIVE);
    }
    Table table =
        format.table(
            console,
            TheoryCommand.DIGITS,
            List.of("parameter", "min", "max", "includes_min", "includes_max"));
    ranges.forEach(
        (parameter, range) ->
            table.row(
                parameter,
                range.lower(),
                range.upper(),
                range.includesLower(),
                range.includesUpper()));
    table.finish();
    return Failures.DONE;
  }

  private Interval ofWeight() {
    if (!space.isGraph()) {
      return AdmissibleRange.of(space.cell(true, 0));
    }
    return space.isTree()
        ? AdmissibleRange.ofBethe(space.size())
        : AdmissibleRange.of(Lattices.complete(space.size()));
  }
}
