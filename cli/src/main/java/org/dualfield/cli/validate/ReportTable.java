package org.dualfield.cli.validate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dualfield.cli.frame.Console;
import org.dualfield.cli.frame.Table;
import org.dualfield.cli.option.FormatOption;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.Lags;
import org.dualfield.validate.ClaimReport;
import org.dualfield.validate.Row;
import org.dualfield.validate.ValidationReport;
import org.jspecify.annotations.Nullable;

/** Prints a validation's table and its verdict. */
final class ReportTable {
  private static final int DIGITS = 6;

  private ReportTable() {}

  static void print(ValidationReport report, FormatOption format, Console console) {
    Lags lags = report.lags();
    Optional<ClaimReport> claim = report.claim();
    var columns = new ArrayList<>(List.of("statistic"));
    columns.addAll(lags.columns());
    columns.addAll(List.of("estimate", "standard_error", "exact", "closed_form", "z"));
    claim.ifPresent(unused -> columns.addAll(List.of("claim", "claim_z")));
    Map<@Nullable Lag, Row> claimed = byLag(claim.map(ClaimReport::rows).orElse(List.of()));
    Table table = format.table(console, DIGITS, columns);
    for (List<Row> rows : List.of(report.variogram(), report.covariance(), report.checks())) {
      for (Row row : rows) {
        List<Object> cells = cells(row, lags);
        if (claim.isPresent()) {
          Row test = row.statistic().equals(Row.VARIOGRAM) ? claimed.get(row.lag()) : null;
          cells.addAll(test == null ? List.of("", "") : List.of(test.exact(), test.z()));
        }
        table.row(cells.toArray());
      }
    }
    table.finish();
    List<String> verdicts =
        claim
            .map(
                result ->
                    List.of(
                        "verdict on the draws: " + report.verdict(),
                        "verdict on the claim: " + result.verdict()))
            .orElse(List.of("verdict: " + report.verdict()));
    if (format.isCsv()) {
      console.flush();
      console.notices(verdicts);
    } else {
      console.print("\n");
      verdicts.forEach(verdict -> console.print(Console.oneLine(verdict) + "\n"));
    }
  }

  /** A lag and its mirror image share a row, which shows the claim that is farther out. */
  private static Map<@Nullable Lag, Row> byLag(List<Row> rows) {
    var result = new HashMap<@Nullable Lag, Row>();
    for (Row row : rows) {
      result.merge(row.lag(), row, (a, b) -> Math.abs(b.z()) > Math.abs(a.z()) ? b : a);
    }
    return result;
  }

  private static List<Object> cells(Row row, Lags lags) {
    var cells = new ArrayList<Object>(List.of(row.statistic()));
    Lag lag = row.lag();
    if (lag == null) {
      lags.columns().forEach(column -> cells.add(""));
    } else {
      cells.add(lags.columnValues(lag));
    }
    cells.addAll(
        List.of(row.estimate(), row.standardError(), row.exact(), row.closedForm(), row.z()));
    return cells;
  }
}
