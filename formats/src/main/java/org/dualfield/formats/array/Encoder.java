package org.dualfield.formats.array;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;

/** Writes the arrays of a layout in one format. */
interface Encoder {
  /** Writes array {@code index}, from 0; the last ends the file. */
  void write(int index, double[] values) throws IOException;

  /** Holds named layers back until the last, for formats that put them side by side. */
  static Encoder sideBySide(ArrayLayout layout, Consumer<double[][]> writer) {
    double[][] layers = new double[layout.count][];
    return (index, values) -> {
      layers[index] = Arrays.copyOf(values, layout.size());
      if (index == layout.count - 1) {
        writer.accept(layers);
      }
    };
  }
}
