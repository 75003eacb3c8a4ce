package org.dualfield.cli.validate;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dualfield.InvalidInputException;
import org.dualfield.cli.frame.Console;
import org.dualfield.formats.CsvOptions;
import org.dualfield.formats.table.Table;
import org.dualfield.lattice.Lag;

/** Reads a user's variogram: a table's lag columns, and {@code value}. */
final class ClaimFile {
  private static final String FROM = "from_sublattice";

  private ClaimFile() {}

  /** Returns the value at each lag. Without its column, every lag starts from sublattice 0. */
  static Map<Lag, Double> read(Path path, CsvOptions csv, List<String> columns, Console console) {
    Table table = Table.read(path, csv);
    if (!table.has("value") || !columns.stream().allMatch(c -> table.has(c) || c.equals(FROM))) {
      throw new InvalidInputException(
          path
              + ": a claim here needs the columns "
              + String.join(",", columns)
              + ",value, not "
              + String.join(",", table.columns()));
    }
    double[] values = table.numbers("value");
    double[][] parts = new double[columns.size()][];
    Arrays.setAll(
        parts,
        c -> table.has(columns.get(c)) ? table.numbers(columns.get(c)) : new double[values.length]);
    int dimension = columns.size() - (columns.contains(FROM) ? 2 : 0);
    var claim = new LinkedHashMap<Lag, Double>();
    int empty = 0;
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(values[row])) {
        empty++;
        continue;
      }
      int[] cells = new int[parts.length];
      for (int c = 0; c < cells.length; c++) {
        cells[c] = (int) parts[c][row];
        if (cells[c] != parts[c][row] || (c >= dimension && cells[c] < 0)) {
          String kind = c < dimension ? "a whole number" : "a whole number from 0";
          throw refusal(path, table, row, columns.get(c) + " must be " + kind);
        }
      }
      Lag lag = Lag.of(Arrays.copyOf(cells, dimension));
      lag = dimension < cells.length ? lag.between(cells[dimension + 1], cells[dimension]) : lag;
      Double earlier = claim.put(lag, values[row]);
      if (earlier != null && earlier != values[row]) {
        throw refusal(path, table, row, "the lag " + lag + " already has another value");
      }
    }
    if (claim.isEmpty()) {
      throw new InvalidInputException(path + ": the claim has no value");
    }
    console.notices(table.notices());
    if (empty > 0) {
      console.notice(path + ": rows without a value were passed over: " + empty);
    }
    return claim;
  }

  private static InvalidInputException refusal(Path path, Table table, int row, String cause) {
    return new InvalidInputException(path + ", line " + table.line(row) + ": " + cause);
  }
}
