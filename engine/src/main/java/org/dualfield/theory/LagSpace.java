package org.dualfield.theory;

import org.dualfield.InvalidInputException;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.UnitCell;
import org.jspecify.annotations.Nullable;

/** The lags of a periodic lattice or, without a cell, the distances on a graph of one degree. */
record LagSpace(@Nullable UnitCell cell, int degree, int longest) {
  static LagSpace of(UnitCell cell) {
    return new LagSpace(cell, 0, 0);
  }

  /** Returns the cell, for a quantity that needs one. */
  UnitCell periodic(String quantity) {
    if (cell == null) {
      throw new InvalidInputException(quantity + " need a periodic lattice, whose lags name sites");
    }
    return cell;
  }

  Lag zero() {
    return Lag.of(new int[cell == null ? 1 : cell.dimension()]);
  }

  void check(Lag lag) {
    if (cell != null) {
      cell.check(lag);
    } else if (lag.dimension() != 1
        || lag.from() != 0
        || lag.to() != 0
        || lag.along(0) < 0
        || lag.along(0) > longest) {
      throw new InvalidInputException(
          "a lag on this graph is one distance, "
              + (longest == 1 ? "0 or 1" : "0 or more")
              + ", not "
              + lag);
    }
  }
}
