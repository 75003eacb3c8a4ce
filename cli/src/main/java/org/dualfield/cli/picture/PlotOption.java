package org.dualfield.cli.picture;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.function.Supplier;
import org.dualfield.InvalidInputException;
import org.dualfield.cli.frame.Console;
import org.dualfield.cli.option.Records;
import org.dualfield.formats.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag {@code --plot}. Without it, nothing is drawn or loaded. */
public final class PlotOption {
  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Also draw the table, as a .png or .svg file.")
  @Nullable Path path;

  /** Returns whether a plot was asked for. */
  public boolean isGiven() {
    return path != null;
  }

  /** Checks, before the work starts, that the plot can be written. */
  public void check(Collection<Path> inputs) {
    if (path != null) {
      if (PictureFormat.of(path).isEmpty()) {
        throw new InvalidInputException("--plot writes a .png or .svg file, not '" + path + "'");
      }
      OutputFile.check(path, inputs);
    }
  }

  /**
   * Makes and writes the plot, if one was asked for.
   *
   * @param inputs the files that were read, by their flags without dashes
   */
  public void write(Console console, Map<String, Path> inputs, Supplier<Plot> plot) {
    if (path != null) {
      PictureFormat.write(path, plot.get(), Records.of(console, "picture", inputs));
    }
  }
}
