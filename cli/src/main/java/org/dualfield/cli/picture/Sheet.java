package org.dualfield.cli.picture;

/** Collects the arrays of one picture. */
interface Sheet {
  /** Takes what it needs of an array, which the caller may then reuse; the name may be empty. */
  void add(String name, double[] values);

  Picture picture();
}
