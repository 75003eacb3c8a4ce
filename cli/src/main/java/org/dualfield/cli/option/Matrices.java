package org.dualfield.cli.option;

import java.nio.file.Path;
import org.dualfield.InvalidInputException;
import org.dualfield.model.Precision;

/** Reads the file of {@code --matrix}. */
final class Matrices {
  private Matrices() {}

  static Precision precision(Path path) {
    throw new InvalidInputException("no reader knows " + path);
  }
}
