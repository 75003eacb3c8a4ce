package org.dualfield.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dualfield.InvalidInputException;
import org.dualfield.cli.frame.Action;
import org.dualfield.cli.frame.Console;
import org.dualfield.cli.frame.Failures;
import org.dualfield.study.StudyFolder;
import org.dualfield.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code study merge} command. */
@Command(
    name = "merge",
    description = "Join the folders of a study's shards into one.",
    sortOptions = false,
    footer = {"", "Example:", "  dualfield study merge part1 part2 part3 --dir whole"})
public final class MergeCommand implements Action {
  @Parameters(
      paramLabel = "SHARD",
      arity = "1..*",
      description = "The folder of every shard, in any order.")
  List<Path> shards = new ArrayList<>();

  @Mixin ResultOptions results = new ResultOptions();

  @Override
  public int run(Console console) throws IOException {
    if (!console.arguments().get(1).equals("merge")) {
      throw new InvalidInputException(
          "merge takes the study from its folders: no flag may come before it");
    }
    Path folder = results.check(Map.of());
    StudyResult result = console.during("merging", () -> StudyFolder.merge(shards, folder));
    results.report(result, folder, Map.of(), console);
    return Failures.DONE;
  }
}
