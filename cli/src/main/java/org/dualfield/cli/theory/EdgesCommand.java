package org.dualfield.cli.theory;

import java.util.List;
import org.dualfield.InvalidInputException;
import org.dualfield.cli.frame.Action;
import org.dualfield.cli.frame.Console;
import org.dualfield.cli.frame.Failures;
import org.dualfield.cli.frame.Table;
import org.dualfield.cli.option.FormatOption;
import org.dualfield.cli.option.Values;
import org.dualfield.lattice.UnitCell;
import org.dualfield.theory.EdgeVariances;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code theory edges}. */
@Command(
    name = "edges",
    description = {
      "Kunsch's map between edge variances and an intrinsic field.",
      "On the square lattice, noise on the edges that sums to zero round every square is the"
          + " increments of the field with these r and this variance."
    },
    sortOptions = false,
    footer = {"", "Example:", "  dualfield theory edges --edge-variances 1,3"})
final class EdgesCommand implements Action {
  @Option(names = "--edge-variances", paramLabel = "X,Y", description = "Along x and along y.")
  @Nullable String edgeVariances;

  @Option(
      names = "--beta",
      paramLabel = "B",
      description = "Twice the r along x, to map the other way.")
  @Nullable String beta;

  @Option(
      names = "--variance",
      paramLabel = "V",
      description = "With --beta: the conditional variance (default 1).")
  @Nullable String variance;

  @Mixin FormatOption format = new FormatOption();

  @Override
  public int run(Console console) {
    EdgeVariances edges = edges();
    double[] r = edges.model().weights(UnitCell.SQUARE);
    Table table =
        format.table(
            console,
            TheoryCommand.DIGITS,
            List.of("edge_variance_x", "edge_variance_y", "beta", "variance", "r_x", "r_y"));
    table.row(
        edges.alongX(), edges.alongY(), edges.beta(), edges.conditionalVariance(), r[0], r[1]);
    table.finish();
    return Failures.DONE;
  }

  private EdgeVariances edges() {
    if (edgeVariances != null && beta == null && variance == null) {
      double[] values = Values.numbers("--edge-variances", edgeVariances, 2);
      return new EdgeVariances(values[0], values[1]);
    }
    if (edgeVariances == null && beta != null) {
      return EdgeVariances.of(
          Values.number("--beta", beta),
          variance == null ? 1 : Values.number("--variance", variance));
    }
    throw new InvalidInputException("give either --edge-variances, or --beta and --variance");
  }
}
