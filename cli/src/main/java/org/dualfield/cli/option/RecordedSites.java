package org.dualfield.cli.option;

import java.util.Optional;
import org.dualfield.InvalidInputException;
import org.dualfield.cli.frame.Console;
import org.dualfield.formats.OutputRecord;
import org.dualfield.lattice.Graph;

/** The lattice or graph that an output's record names. */
public final class RecordedSites {
  private RecordedSites() {}

  /** Returns the sites, reading a graph file with the flags of the recorded command. */
  public static Optional<Graph> of(OutputRecord record, Console console) {
    return record
        .lattice()
        .or(() -> record.input("graph").map(input -> read(record, input, console)));
  }

  private static Graph read(OutputRecord record, OutputRecord.Input input, Console console) {
    if (!input.isUnchanged()) {
      throw new InvalidInputException(
          "the file was made on the graph "
              + input.path()
              + ", which has since changed or gone; pass --graph");
    }
    return GraphFileOptions.among(record.arguments()).read(input.path(), console);
  }
}
