package org.dualfield.cli.option;

import java.nio.file.Path;
import java.util.List;
import org.dualfield.InvalidInputException;
import org.dualfield.formats.CsvOptions;
import org.dualfield.formats.graph.MatrixFile;
import org.dualfield.lattice.Graph;
import org.dualfield.model.MarkovField;
import org.dualfield.model.Precision;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The file of {@code --matrix}.
 *
 * @param model its precision
 * @param labels the names of its rows, or none
 * @param notices what the user should be told about the reading
 */
record MatrixInput(Precision model, List<String> labels, List<String> notices) {

  static MatrixInput read(Path path, CsvOptions options) {
    MatrixFile file = MatrixFile.read(path, options);
    var matrix = new DMatrixSparseCSC(file.order(), file.order(), 0);
    matrix.col_idx = file.columnStarts();
    matrix.nz_rows = file.rows();
    matrix.nz_values = file.values();
    matrix.nz_length = matrix.col_idx[file.order()];
    return new MatrixInput(Precision.of(matrix), file.labels(), file.notices());
  }

  MarkovField onItsOwnGraph() {
    return model.onItsOwnGraph(labels);
  }

  /** Rows go to sites by position, so labels that say otherwise are refused. */
  MarkovField on(Graph graph) {
    MarkovField field = model.on(graph);
    for (int site = 0; graph.isLabelled() && site < labels.size(); site++) {
      if (!labels.get(site).equals(graph.label(site))) {
        throw new InvalidInputException(
            "row "
                + (site + 1)
                + " of --matrix is named "
                + labels.get(site)
                + " where the graph has "
                + graph.label(site)
                + ": put them in one order, or leave out --graph");
      }
    }
    return field;
  }
}
