package org.dualfield.cli.option;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag {@code --threads}. */
public final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "Default: every processor. Results do not depend on it.")
  @Nullable Integer threads;

  /** Returns the number given, or that of the processors. */
  public int count() {
    return threads == null ? Runtime.getRuntime().availableProcessors() : threads;
  }
}
