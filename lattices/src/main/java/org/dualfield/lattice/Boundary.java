package org.dualfield.lattice;

import java.util.Locale;

/** What lies beyond the last site of a finite piece of a lattice. */
public enum Boundary {
  /** Nothing: the finite graph as it stands. */
  OPEN,
  /** The opposite side: every axis wraps. */
  TORUS,
  /** The rest of the infinite lattice: the piece is a window, with no edge effect. */
  INFINITE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
