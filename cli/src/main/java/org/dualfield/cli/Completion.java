package org.dualfield.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** The step of the build that writes the completion script for bash and zsh. */
final class Completion {
  private Completion() {}

  /** Writes the script to the file that the one argument names. */
  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[0]), AutoComplete.bash("dualfield", Commands.all()));
  }
}
