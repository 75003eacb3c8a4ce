package org.dualfield.cli.option;

import java.util.List;
import org.dualfield.cli.frame.Console;
import org.dualfield.cli.frame.Table;
import picocli.CommandLine.Option;

/** The flag {@code --format}. */
public final class FormatOption {
  private enum Format {
    TABLE,
    CSV
  }

  private Format format = Format.TABLE;

  @Option(
      names = "--format",
      paramLabel = "table|csv",
      description = "Aligned for reading (default), or CSV whose numbers round-trip.")
  void setFormat(String word) {
    format = Values.choice("--format", word, Format.class);
  }

  /** Returns whether standard output must hold a CSV table and nothing else. */
  public boolean isCsv() {
    return format == Format.CSV;
  }

  /** Starts a table whose aligned form shows so many significant digits. */
  public Table table(Console console, int digits, List<String> columns) {
    return new Table(console, isCsv(), digits, columns);
  }
}
