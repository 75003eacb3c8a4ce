package org.dualfield.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** A file in {@code compatibility/}: one line for each thing that a release has offered. */
final class Promise {
  /** The root of the checkout. */
  static final Path ROOT = Path.of(System.getProperty("dualfield.root"));

  private Promise() {}

  /**
   * Checks that all that is recorded is still offered, and that all that is offered is recorded.
   */
  static void check(String name, Set<String> offered) throws IOException {
    Path file = ROOT.resolve("compatibility").resolve(name + ".txt");
    SortedSet<String> recorded = new TreeSet<>();
    if (Files.exists(file)) {
      recorded.addAll(Files.readAllLines(file));
    }
    if (Boolean.getBoolean("dualfield.promise")) {
      recorded.addAll(offered);
      Files.writeString(file, String.join("\n", recorded) + "\n");
    }
    assertThat(recorded.stream().filter(line -> !offered.contains(line)))
        .as("promised in %s, and gone", file)
        .isEmpty();
    assertThat(offered.stream().filter(line -> !recorded.contains(line)))
        .as("new: promise it for good with -Ddualfield.promise=true, or hide it")
        .isEmpty();
  }
}
