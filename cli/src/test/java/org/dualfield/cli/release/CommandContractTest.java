package org.dualfield.cli.release;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.dualfield.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the command line to the commands, flags, columns and keys that it has offered. */
class CommandContractTest {
  private static final Pattern FLAG = Pattern.compile("(?m)^ {2}(?:-\\w, | {4})(--[\\w-]+=?)");
  private static final Pattern COMMAND = Pattern.compile("(?m)^ {2}([a-z][\\w-]*) {2}");

  private static final List<String> TABLES =
      List.of(
          "simulate --lattice square:4x4 --model car --r 0.2 --seed 1",
          "info --lattice triangular:4x4 --model besag --scale",
          "validate --lattice square:4x4 --model car --r 0.2 --seed 1",
          "validate --lattice honeycomb:4x4 --model intrinsic --seed 1",
          "validate --lattice cubic:4x4x4 --model intrinsic --seed 1",
          "validate --lattice bethe:3x3 --model intrinsic --seed 1",
          "variogram {}",
          "variogram {} --bin-width 1 --directions 0,90",
          "theory covariance --lattice square --model car --r 0.2 --lag 1,0 --formula walks",
          "theory variogram --lattice kagome --model intrinsic --lag 1,0,2",
          "theory spectrum --lattice square --model car --r 0.2 --frequency 1,1",
          "theory range --lattice square",
          "theory extrapolation --model gaussian --dimension 2 --radius 1");

  @Test
  void noCommandOrFlagIsWithdrawn() throws IOException {
    var lines = new TreeSet<String>();
    addFlags("", lines);
    Promise.check("flags", lines);
  }

  @Test
  void noColumnOrKeyIsWithdrawn(@TempDir Path folder) throws IOException {
    Path draws = folder.resolve("draws.npy");
    Run.of(
            "simulate --lattice square:6x6 --model intrinsic --replicates 3 --seed 1 --out {}",
            draws)
        .done();
    var lines = new TreeSet<String>();
    for (String command : TABLES) {
      for (var row : Run.of(command + " --format csv", draws).done().rows()) {
        row.keySet().forEach(column -> lines.add(command + ": column " + column));
        for (String column : List.of("key", "statistic")) {
          if (row.containsKey(column)) {
            lines.add(command + ": " + column + " " + row.get(column));
          }
        }
      }
    }
    Promise.check("columns", lines);
  }

  private static void addFlags(String command, Set<String> lines) {
    String help = Run.of(command + "--help").done().out().split("\nExample", 2)[0];
    FLAG.matcher(help).results().forEach(flag -> lines.add(command + flag.group(1)));
    int list = help.indexOf("\nCommands:\n");
    if (list >= 0) {
      COMMAND
          .matcher(help.substring(list))
          .results()
          .forEach(name -> addFlags(command + name.group(1) + " ", lines));
    }
  }
}
