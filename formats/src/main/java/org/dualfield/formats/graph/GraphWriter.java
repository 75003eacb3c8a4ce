package org.dualfield.formats.graph;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dualfield.InvalidInputException;
import org.dualfield.formats.OutputFile;
import org.dualfield.internal.text.TextOutput;
import org.dualfield.lattice.Graph;

/**
 * Writes a graph in any {@link GraphFormat}. A format that would lose the weights is refused; any
 * other loss is named by {@link #notices}. Sites with no labels are numbered from 0 in tables, as
 * in Dualfield's other output, and from 1 elsewhere. Immutable.
 */
public final class GraphWriter {
  /** The most sites of a dense adjacency matrix. */
  private static final int MAX_DENSE = 30_000;

  private final Graph graph;
  private final GraphFormat format;
  private final IntFunction<String> ids;
  private final List<String> notices = new ArrayList<>();

  private GraphWriter(Graph graph, GraphFormat format) {
    this.graph = graph;
    this.format = format;
    boolean table = format == GraphFormat.EDGE_LIST || format == GraphFormat.ADJACENCY;
    boolean words = format == GraphFormat.GAL || format == GraphFormat.GWT;
    boolean keeps =
        table
            || (words && graph.isLabelled() && sites().allMatch(site -> isWord(graph.label(site))));
    ids = keeps ? graph::label : site -> Integer.toString(site + 1);
    if (!keeps && graph.isLabelled() && !countsFromOne(graph.sites(), graph::label)) {
      notices.add(
          format.description()
              + " cannot hold "
              + (words ? "labels with blanks" : "labels")
              + ", so the sites are numbered from 1 in their order");
    }
    if (format == GraphFormat.GWT && graph.isWeighted()) {
      notices.add("the weights are in the third column; read them back with --use-weights");
    }
    if (format == GraphFormat.GWT
        && graph.components().islands() > 0
        && !countsFromOne(graph.sites(), ids)) {
      notices.add(
          "GWT counts the islands, but cannot hold their labels or their places in the order");
    }
    boolean sorts = format == GraphFormat.GWT || format == GraphFormat.EDGE_LIST;
    if (sorts && graph.isLabelled() && !SortedIds.isSorted(sites().mapToObj(ids).toList())) {
      notices.add(
          format.description()
              + " is read in the order of its ids, which is not this graph's order");
    }
  }

  /**
   * Prepares to write a graph.
   *
   * @throws InvalidInputException if the format cannot hold its weights or its size
   */
  public static GraphWriter of(Graph graph, GraphFormat format) {
    if (graph.isWeighted() && (format == GraphFormat.GAL || format == GraphFormat.INLA)) {
      throw new InvalidInputException(
          format.description()
              + " cannot hold this graph's weights; write .mtx, .gwt or .csv, or pass"
              + " --ignore-weights");
    }
    if (format == GraphFormat.ADJACENCY && graph.sites() > MAX_DENSE) {
      throw new InvalidInputException(
          "an adjacency matrix may have "
              + MAX_DENSE
              + " sites, not "
              + graph.sites()
              + "; write .mtx or an edge list");
    }
    return new GraphWriter(graph, format);
  }

  /** Returns what the format loses, one line each. */
  public List<String> notices() {
    return List.copyOf(notices);
  }

  /** Writes the graph to a stream, which stays open. Failures are those of {@link OutputFile}. */
  public void write(OutputStream stream) {
    var out = new TextOutput(stream);
    switch (format) {
      case GAL -> Gal.write(graph, ids, out);
      case GWT -> Gwt.write(graph, ids, out);
      case INLA -> Inla.write(graph, out);
      case WINBUGS -> WinBugs.write(graph, out);
      case MATRIX_MARKET -> MatrixMarket.write(graph, out);
      case EDGE_LIST -> EdgeList.write(graph, ids, out);
      case ADJACENCY -> DenseMatrix.write(graph, ids, out);
    }
    out.flush();
  }

  private static boolean isWord(String label) {
    return !label.isEmpty() && label.chars().allMatch(c -> c > ' ');
  }

  static boolean countsFromOne(int sites, IntFunction<String> ids) {
    return IntStream.range(0, sites)
        .allMatch(site -> ids.apply(site).equals(Integer.toString(site + 1)));
  }

  private IntStream sites() {
    return IntStream.range(0, graph.sites());
  }
}
