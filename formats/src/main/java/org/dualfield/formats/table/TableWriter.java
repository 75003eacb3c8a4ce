package org.dualfield.formats.table;

import java.io.OutputStream;
import java.util.List;
import org.dualfield.internal.text.TextOutput;

/**
 * Writes a CSV table row by row, in UTF-8 with LF line ends. Numbers are the shortest decimals that
 * read back exactly. Text that a spreadsheet would run as a formula gets a leading apostrophe,
 * which Dualfield's readers remove. Mutable, with one owner.
 */
public final class TableWriter {
  private final TextOutput out;
  private final int width;
  private int column;

  /** Starts a table on a stream, which stays open, and writes its header. */
  public TableWriter(OutputStream out, List<String> columns) {
    this.out = new TextOutput(out);
    this.width = columns.size();
    columns.forEach(this::text);
    endRow();
  }

  /** Returns a number as {@link #number} writes it: a whole one has no point, and NaN is empty. */
  public static String format(double value) {
    return Double.isNaN(value) ? "" : TextOutput.compact(value);
  }

  /** Returns text as {@link #text} writes it. */
  public static String escape(String text) {
    return TextOutput.cell(text);
  }

  /** Adds a cell of text. */
  public TableWriter text(String text) {
    cell().put(escape(text));
    return this;
  }

  /** Adds a number; NaN stands for a cell that does not apply, and is left empty. */
  public TableWriter number(double value) {
    cell().put(format(value));
    return this;
  }

  /** Adds a whole number. */
  public TableWriter integer(long value) {
    cell().integer(value);
    return this;
  }

  /** Adds a cell that does not apply. */
  public TableWriter empty() {
    cell();
    return this;
  }

  /** Ends a row, which must have one cell for each column. */
  public void endRow() {
    if (column != width) {
      throw new IllegalStateException("a row of " + column + " cells in a table of " + width);
    }
    out.put('\n');
    column = 0;
  }

  /** Hands the rows so far to the stream. Call it after the last row. */
  public void flush() {
    out.flush();
  }

  private TextOutput cell() {
    return column++ == 0 ? out : out.put(',');
  }
}
