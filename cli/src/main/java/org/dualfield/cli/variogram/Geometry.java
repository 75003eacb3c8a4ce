package org.dualfield.cli.variogram;

import java.nio.file.Path;
import java.util.Optional;
import org.dualfield.InvalidInputException;
import org.dualfield.cli.frame.Console;
import org.dualfield.cli.option.GraphOptions;
import org.dualfield.cli.option.RecordedSites;
import org.dualfield.formats.OutputRecord;
import org.dualfield.formats.array.ArrayFile;
import org.dualfield.lattice.BetheLattice;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.Lattice;

/**
 * The sites that an array is read on.
 *
 * @param graph the sites
 * @param source what said so, in words
 */
record Geometry(Graph graph, String source) {

  /**
   * Takes the sites from the flags, else from the record beside the file, else from the array.
   *
   * @param bounded whether {@code --boundary} was given, which also holds without a lattice
   */
  static Geometry of(
      Path file, ArrayFile array, GraphOptions flags, boolean bounded, Console console) {
    if (flags.isGiven() || flags.reading().isGiven()) {
      return new Geometry(flags.graph(console).orElseThrow(), "as the flags say");
    }
    Optional<OutputRecord> record = OutputRecord.beside(file, console::notice);
    String content = record.flatMap(r -> r.get(OutputRecord.Key.CONTENT)).orElse("field");
    if (content.equals("increments") || content.equals("moments")) {
      throw new InvalidInputException(
          file
              + " holds "
              + content
              + ", not draws of a field; pass --lattice or --graph to read it as draws anyway");
    }
    Optional<Graph> recorded = record.flatMap(r -> RecordedSites.of(r, console));
    Graph graph = recorded.orElseGet(array::grid);
    if (bounded && !(graph instanceof Lattice || graph instanceof BetheLattice)) {
      throw new InvalidInputException("--boundary needs a lattice, and the record names " + graph);
    }
    return new Geometry(
        bounded ? flags.lattice(graph.toString()) : graph,
        recorded.isPresent()
            ? "as its record says"
            : "by its shape; --lattice or --graph gives another reading");
  }

  String describe(Path file, long draws) {
    return "read "
        + file
        + (draws == 1 ? " as one draw on " : " as a stack of " + draws + " draws on ")
        + graph
        + (graph.boundary() == Boundary.TORUS ? ", wrapped as a torus, " : ", ")
        + source;
  }
}
