package org.dualfield.cli.frame;

import java.io.IOException;

/** A command whose flags picocli has filled in. It reports a failure by throwing. */
public interface Action {
  /** Does the work, and returns {@link Failures#DONE} or {@link Failures#REJECTED}. */
  int run(Console console) throws IOException;
}
