package org.dualfield.formats.graph;

import org.dualfield.formats.Choice;
import org.dualfield.formats.CsvOptions;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a graph file leaves ambiguous. Each option names its command-line flag. Immutable.
 */
public final class GraphOptions {
  /** Leaves everything to the reader. */
  public static final GraphOptions DEFAULT =
      new GraphOptions(null, false, Choice.AUTO, CsvOptions.DEFAULT);

  final @Nullable GraphFormat format;
  final boolean symmetrize;
  final Choice weights;
  final CsvOptions csv;

  private GraphOptions(
      @Nullable GraphFormat format, boolean symmetrize, Choice weights, CsvOptions csv) {
    this.format = format;
    this.symmetrize = symmetrize;
    this.weights = weights;
    this.csv = csv;
  }

  /** Reads the file in this format, whatever it looks like: {@code --graph-format NAME}. */
  public GraphOptions withFormat(GraphFormat format) {
    return new GraphOptions(format, symmetrize, weights, csv);
  }

  /**
   * Joins two sites if either lists the other, with the mean weight if both do: {@code
   * --symmetrize}.
   */
  public GraphOptions withSymmetrize(boolean symmetrize) {
    return new GraphOptions(format, symmetrize, weights, csv);
  }

  /**
   * Says whether the numbers on edges are weights: {@code --use-weights} or {@code
   * --ignore-weights}. By default they are, except in GWT and in an edge list's column that is not
   * named as a weight.
   */
  public GraphOptions withWeights(Choice weights) {
    return new GraphOptions(format, symmetrize, weights, csv);
  }

  /** Sets the header and the decimal mark. */
  public GraphOptions withCsv(CsvOptions csv) {
    return new GraphOptions(format, symmetrize, weights, csv);
  }
}
