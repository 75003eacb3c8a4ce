package org.dualfield.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.Lattices;
import org.dualfield.lattice.UnitCell;
import org.dualfield.model.Field;
import org.dualfield.model.Intrinsic;
import org.dualfield.study.Statistics;
import org.dualfield.study.Study;
import org.dualfield.study.StudyResult;
import org.dualfield.theory.ClosedForm;
import org.dualfield.validate.ExactValues;

/** How far is the variogram of a finite grid from that of the infinite lattice? A study. */
public final class VariogramBias {
  private static final List<Boundary> BOUNDARIES = List.of(Boundary.OPEN, Boundary.TORUS);
  private static final List<Integer> SIDES = List.of(10, 14, 20, 28, 40, 56);
  private static final Lag LAG = Lag.of(4, 0);

  private VariogramBias() {}

  /** Prints the bias in percent, and plots it in the file named, or in variogram-bias.svg. */
  public static void main(String[] args) throws IOException {
    List<Comparison> rows = biases();
    Comparison.print(rows);
    Path file =
        Files.writeString(Path.of(args.length > 0 ? args[0] : "variogram-bias.svg"), plot(rows));
    System.out.println("plotted in " + file);
  }

  /** Returns the measured and the exact bias, in percent, for each boundary and side. */
  static List<Comparison> biases() {
    var model = Intrinsic.withEqualWeights();
    var fields = new ArrayList<Field>();
    for (Boundary boundary : BOUNDARIES) {
      SIDES.forEach(
          side -> fields.add(model.on(Lattices.square(side, side).withBoundary(boundary))));
    }
    StudyResult result = Study.of(fields, Statistics.variogram(LAG.along(0))).run(8000, 1);

    double percent = ClosedForm.of(model, UnitCell.SQUARE).variogram(LAG) / 100;
    var rows = new ArrayList<Comparison>();
    for (StudyResult.Row row : result.rows()) {
      if (row.lag().orElseThrow().equals(LAG)) {
        Field field = fields.get(row.field());
        var exact = ExactValues.of(field, LAG.along(0));
        rows.add(
            new Comparison(
                field.graph() + ", " + field.graph().boundary(),
                row.estimate() / percent - 100,
                row.standardError() / percent,
                exact.variogram(exact.lags().indexOf(LAG)) / percent - 100));
      }
    }
    return rows;
  }

  /** Draws the exact biases as lines, and the measured ones as points with two standard errors. */
  static String plot(List<Comparison> rows) {
    var svg =
        new StringBuilder(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 640 420' font-size='13'>");
    add(
        svg,
        "<text x='10' y='20'>Bias of the intrinsic variogram at lag 4: measured (points) and exact"
            + " (lines)</text>");
    add(svg, "<text x='290' y='412'>side of the grid</text>");
    for (int bias = -10; bias <= 30; bias += 5) {
      add(svg, "<path d='M60 %.1f h560' stroke='%s'/>", y(bias), bias == 0 ? "gray" : "gainsboro");
      add(svg, "<text x='52' y='%.1f' text-anchor='end'>%d%%</text>", y(bias) + 4, bias);
    }
    SIDES.forEach(
        side -> add(svg, "<text x='%d' y='392' text-anchor='middle'>%d</text>", x(side), side));
    for (int b = 0; b < BOUNDARIES.size(); b++) {
      String colour = b == 0 ? "steelblue" : "chocolate";
      var line = new StringBuilder();
      for (int s = 0; s < SIDES.size(); s++) {
        Comparison row = rows.get(b * SIDES.size() + s);
        int x = x(SIDES.get(s));
        double reach = 2 * row.standardError();
        add(line, "%d,%.1f", x, y(row.closedForm()));
        add(
            svg,
            "<path d='M%d %.1f V%.1f' stroke='black'/>",
            x,
            y(row.estimate() - reach),
            y(row.estimate() + reach));
        add(svg, "<circle cx='%d' cy='%.1f' r='3' fill='%s'/>", x, y(row.estimate()), colour);
      }
      add(svg, "<polyline points='%s' fill='none' stroke='%s'/>", line, colour);
      add(svg, "<text x='570' y='%d' fill='%s'>%s</text>", 75 + 40 * b, colour, BOUNDARIES.get(b));
    }
    return svg + "</svg>\n";
  }

  private static int x(int side) {
    return 11 * side - 25;
  }

  private static double y(double bias) {
    return 290 - 8 * bias;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private static void add(StringBuilder text, String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
