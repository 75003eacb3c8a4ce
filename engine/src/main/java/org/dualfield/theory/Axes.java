package org.dualfield.theory;

import org.dualfield.InvalidInputException;

/** The check of an axis's number. */
final class Axes {
  private Axes() {}

  static void check(int axis, int dimension) {
    if (axis < 0 || axis >= dimension) {
      throw new InvalidInputException(
          "an axis must lie between 0 and " + (dimension - 1) + ", not " + axis);
    }
  }
}
