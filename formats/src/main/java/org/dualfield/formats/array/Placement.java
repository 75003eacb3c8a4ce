package org.dualfield.formats.array;

/** Where a grid lies: the centre of its first cell and the step to the next, on each axis. */
public final class Placement {
  private final double[] origin;
  private final double[] spacing;

  Placement(double[] origin, double[] spacing) {
    this.origin = origin;
    this.spacing = spacing;
  }

  /** Returns the coordinate of the centre of cell 0 along an axis; axis 0 is x. */
  public double origin(int axis) {
    return axis < origin.length ? origin[axis] : 0;
  }

  /** Returns the positive distance between neighbouring cells along an axis. */
  public double spacing(int axis) {
    return axis < spacing.length ? spacing[axis] : 1;
  }
}
