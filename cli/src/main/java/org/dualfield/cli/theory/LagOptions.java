package org.dualfield.cli.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dualfield.InvalidInputException;
import org.dualfield.cli.option.Values;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.Lags;
import org.dualfield.lattice.UnitCell;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags {@code --lag} and {@code --max-lag}. */
final class LagOptions {
  static final int USUAL_MAX_LAG = 8;

  /** The default maximum shrinks until its box has no more lags than this. */
  private static final int USUAL_BOX = 20_000;

  @Option(
      names = "--lag",
      paramLabel = "S,T",
      description =
          "In cells, x first; repeatable. On honeycomb and kagome S,T,SUBLATTICE[,FROM]; on bethe"
              + " and complete a distance.")
  List<String> listed = new ArrayList<>();

  @Option(names = "--max-lag", paramLabel = "L", description = "Every lag up to L (default 8).")
  @Nullable Integer maxLag;

  /** Returns the number of coordinates of the first lag, or 0 if none is listed. */
  int dimension() {
    return listed.isEmpty() ? 0 : numbers("--lag", listed.get(0)).length;
  }

  List<Lag> on(UnitCell cell) {
    if (isListed()) {
      return listed.stream().map(text -> parse("--lag", text, cell)).toList();
    }
    int usual = USUAL_MAX_LAG;
    while (usual > 1 && Math.pow(2 * usual + 1, cell.dimension()) > USUAL_BOX) {
      usual--;
    }
    return Lags.upTo(cell, maxLag == null ? usual : maxLag);
  }

  List<Lag> distances(int longest) {
    return isListed()
        ? listed.stream().map(text -> Lag.of(numbers("--lag", text))).toList()
        : Lags.distances(Math.min(longest, maxLag == null ? USUAL_MAX_LAG : maxLag));
  }

  /** Returns whether either flag was given. */
  boolean isGiven() {
    return maxLag != null || !listed.isEmpty();
  }

  private boolean isListed() {
    if (maxLag != null && !listed.isEmpty()) {
      throw new InvalidInputException("give --lag or --max-lag, not both");
    }
    return !listed.isEmpty();
  }

  static Lag parse(String flag, String text, UnitCell cell) {
    int[] numbers = numbers(flag, text);
    if (cell.sites() == 1) {
      return Lag.of(numbers);
    }
    if (numbers.length != 3 && numbers.length != 4) {
      throw new InvalidInputException(
          flag + " on the " + cell + " lattice is S,T,SUBLATTICE[,FROM], not '" + text + "'");
    }
    return Lag.of(numbers[0], numbers[1]).between(numbers.length == 4 ? numbers[3] : 0, numbers[2]);
  }

  static int[] numbers(String flag, String text) {
    double[] numbers = Values.numbers(flag, text);
    if (!Arrays.stream(numbers).allMatch(x -> x == (int) x)) {
      throw new InvalidInputException(flag + " takes whole numbers below 2^31, not '" + text + "'");
    }
    return Arrays.stream(numbers).mapToInt(x -> (int) x).toArray();
  }
}
