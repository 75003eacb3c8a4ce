package org.dualfield.cli.simulate;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.dualfield.InvalidInputException;
import org.dualfield.cli.frame.Console;
import org.dualfield.formats.CsvOptions;
import org.dualfield.formats.array.ArrayFile;
import org.dualfield.formats.array.ArrayOptions;
import org.dualfield.formats.array.Draws;
import org.dualfield.sample.Noise;

/** The user's own normals, one row for each replicate. It serves one run. */
final class NoiseFile implements Noise, AutoCloseable {
  private final Draws rows;

  /** Checks the whole file first, so that a late fault cannot leave half an output stream. */
  NoiseFile(Path path, CsvOptions csv, int noiseSize, Console console) {
    var file = ArrayFile.open(path, ArrayOptions.DEFAULT.withCsv(csv));
    try (Draws check = file.rows(noiseSize, "the noise of one draw")) {
      double[] z = new double[noiseSize];
      for (int row = 0; check.next(z); row++) {
        if (Arrays.stream(z).anyMatch(Double::isNaN)) {
          throw new InvalidInputException(
              path + ": row " + row + " (from 0) of the noise has a NaN");
        }
      }
    }
    rows = file.rows(noiseSize, "the noise of one draw");
    console.notices(file.notices());
  }

  int count() {
    return rows.count();
  }

  @Override
  public DoubleSupplier normals(long replicate) {
    double[] z = new double[rows.size()];
    if (!rows.next(z)) {
      throw new IllegalStateException("the noise has no row " + replicate);
    }
    return Arrays.stream(z).iterator()::nextDouble;
  }

  @Override
  public void close() {
    rows.close();
  }
}
