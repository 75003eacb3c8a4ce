package org.dualfield.formats.array;

import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.dualfield.internal.text.Columns;
import org.dualfield.internal.text.TextOutput;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.Lattice;

/** Writes one draw on a plane as a matrix, and anything else with a header and a row a site. */
final class CsvWriter {
  private final TextOutput out;
  private final ArrayLayout layout;
  private final Graph graph;

  private CsvWriter(TextOutput out, ArrayLayout layout) {
    this.out = out;
    this.layout = layout;
    this.graph = layout.graph;
  }

  static Encoder encoder(TextOutput out, ArrayLayout layout) {
    var writer = new CsvWriter(out, layout);
    if (!layout.layers.isEmpty()) {
      return Encoder.sideBySide(layout, writer::layers);
    }
    if (layout.count == 1
        && !layout.onEdges
        && layout.graph instanceof Lattice lattice
        && lattice.dimension() == 2
        && lattice.cell().sites() == 1) {
      return (index, values) -> writer.matrix(lattice.side(0), values);
    }
    return writer::draw;
  }

  private void matrix(int width, double[] values) {
    for (int site = 0; site < graph.sites(); site++) {
      out.number(values[site]).put(site % width < width - 1 ? ',' : '\n');
    }
    out.flush();
  }

  private void draw(int index, double[] values) {
    String replicate = layout.count > 1 ? (layout.first + index) + "," : "";
    if (index == 0) {
      out.put(layout.count > 1 ? "replicate," : "");
      out.put(layout.onEdges ? "from,to" : siteColumns()).put(",value\n");
    }
    if (layout.onEdges) {
      int[] edge = {0};
      graph.forEachEdge(
          (i, j, weight, direction) -> {
            out.put(replicate).put(label(i)).put(',').put(label(j)).put(',');
            out.number(values[edge[0]++]).put('\n');
          });
    } else {
      for (int site = 0; site < graph.sites(); site++) {
        out.put(replicate);
        site(site).number(values[site]).put('\n');
      }
    }
    out.flush();
  }

  private void layers(double[][] layers) {
    out.put(siteColumns());
    layout.layers.forEach(name -> out.put(',').put(TextOutput.cell(name)));
    out.put('\n');
    for (int site = 0; site < graph.sites(); site++) {
      site(site);
      for (int k = 0; k < layers.length; k++) {
        out.number(layers[k][site]).put(k < layers.length - 1 ? ',' : '\n');
      }
    }
    out.flush();
  }

  private String siteColumns() {
    if (!(graph instanceof Lattice lattice)) {
      return "site";
    }
    var names = new StringJoiner(",", "", lattice.cell().sites() > 1 ? ",sublattice" : "");
    IntStream.range(0, lattice.dimension()).forEach(axis -> names.add(Columns.axis(axis)));
    return names.toString();
  }

  private TextOutput site(int site) {
    if (!(graph instanceof Lattice lattice)) {
      return out.put(label(site)).put(',');
    }
    int perCell = lattice.cell().sites();
    for (int axis = 0, cell = site / perCell;
        axis < lattice.dimension();
        cell /= lattice.side(axis++)) {
      out.integer(cell % lattice.side(axis)).put(',');
    }
    return perCell > 1 ? out.integer(site % perCell).put(',') : out;
  }

  private String label(int site) {
    return TextOutput.cell(graph.label(site));
  }
}
