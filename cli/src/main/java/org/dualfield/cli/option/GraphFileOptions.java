package org.dualfield.cli.option;

import java.nio.file.Path;
import org.dualfield.InvalidInputException;
import org.dualfield.cli.frame.Console;
import org.dualfield.lattice.Graph;

/** The flags that settle how a graph file is read; a mixin of {@link GraphOptions}. */
public final class GraphFileOptions {
  /** Returns whether any was given. */
  public boolean isGiven() {
    return false;
  }

  /** Reads a graph, and tells the user how it was read. */
  public Graph read(Path path, Console console) {
    throw new InvalidInputException("no reader knows " + path);
  }
}
