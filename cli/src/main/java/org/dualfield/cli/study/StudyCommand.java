package org.dualfield.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.dualfield.InvalidInputException;
import org.dualfield.cli.frame.Action;
import org.dualfield.cli.frame.Console;
import org.dualfield.cli.frame.Failures;
import org.dualfield.cli.option.SeedOption;
import org.dualfield.cli.option.Values;
import org.dualfield.study.Cluster;
import org.dualfield.study.Study;
import org.dualfield.study.StudyFolder;
import org.dualfield.study.StudyResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code study} command. */
@Command(
    name = "study",
    description = "Estimate statistics over many draws and a grid of parameters, resumably.",
    subcommands = MergeCommand.class,
    commandListHeading = "%nCommands:%n",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "The same command resumes a study, and a larger --replicates extends it. Without",
      "--seed, a study takes its folder's.",
      "",
      "Example:",
      "  dualfield study --lattice torus:64x64 --model car --vary r=0.1,0.2,0.24 \\",
      "    --statistic max,moran --replicates 10000 --seed 1 --dir maxima"
    })
public final class StudyCommand implements Action {
  private static final long DEFAULT_REPLICATES = 1000;
  private static final long DEFAULT_REPLICATES_TO_TARGET = 1_000_000;

  @Mixin DefinitionOptions definition = new DefinitionOptions();

  @Option(
      names = "--replicates",
      paramLabel = "N",
      description =
          "The draws of each parameter set (default 1000); with --target-error, the most to make"
              + " (default 1000000).")
  @Nullable Long replicates;

  @Mixin SeedOption seed = new SeedOption();

  @Option(
      names = "--target-error",
      paramLabel = "E",
      description = "Stop once every standard error is at most E.")
  @Nullable String targetError;

  @Option(
      names = "--keep-values",
      description = "Write every replicate's values to DIR/values.npy.")
  boolean keepValues;

  @Option(
      names = "--quantiles",
      paramLabel = "P[,P...]",
      description = "Keep the values, and add their exact quantiles to the results.")
  @Nullable String quantiles;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do share I of N, from 1, in a folder of its own; then use study merge.")
  @Nullable String shard;

  @Option(names = "--spark", description = "Under spark-submit: compute the blocks on the cluster.")
  boolean spark;

  @Mixin ResultOptions results = new ResultOptions();

  @Override
  public int run(Console console) throws IOException {
    Path folder = results.check(definition.inputs());
    int[] share = share();
    Study study = study(console).folder(folder);
    long count =
        replicates != null
            ? Values.atLeast("--replicates", replicates, 2)
            : definition.suitable(
                targetError == null ? DEFAULT_REPLICATES : DEFAULT_REPLICATES_TO_TARGET);
    OptionalLong stored = seed.isGiven() ? OptionalLong.empty() : StudyFolder.seed(folder);
    long chosen = stored.orElseGet(seed::givenOrDrawn);
    List<String> opening =
        seed.isGiven()
            ? List.of()
            : List.of("seed " + chosen + (stored.isPresent() ? ", from " + folder : ""));
    StudyResult result;
    try (var stages = new Stages(console, opening)) {
      if (share[1] > 1) {
        console.notices(study.progress(stages).runShard(count, chosen, share[0], share[1]));
        console.notice(
            "shard "
                + share[0]
                + "/"
                + share[1]
                + " is done; study merge gives the results once all are");
        return Failures.DONE;
      }
      result = study.progress(stages).run(count, chosen);
    }
    results.report(result, folder, definition.inputs(), console);
    return Failures.DONE;
  }

  private Study study(Console console) throws IOException {
    Study study = definition.study(console);
    if (spark) {
      List<String> words = console.arguments();
      study =
          Study.on(
              cluster(), new ShippedDefinition(words.subList(1, words.size()), definition, study));
    }
    study =
        targetError == null
            ? study
            : study.targetError(Values.number("--target-error", targetError));
    study = keepValues ? study.keepValues() : study;
    return quantiles == null ? study : study.quantiles(Values.numbers("--quantiles", quantiles));
  }

  private static Cluster cluster() {
    String need = "--spark needs spark-submit and the jar of the spark module; see docs/studies.md";
    try {
      return ServiceLoader.load(Cluster.class)
          .findFirst()
          .orElseThrow(() -> new InvalidInputException(need));
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InvalidInputException(need, e);
    }
  }

  /** Returns I and N. */
  private int[] share() {
    if (shard == null) {
      return new int[] {1, 1};
    }
    String[] parts =
        shard.strip().matches("\\d{1,9}/\\d{1,9}")
            ? shard.strip().split("/", -1)
            : new String[] {"0", "0"};
    int[] share = {Integer.parseInt(parts[0]), Integer.parseInt(parts[1])};
    if (share[0] < 1 || share[0] > share[1]) {
      throw new InvalidInputException("--shard takes I/N with I from 1 to N, not '" + shard + "'");
    }
    if (!seed.isGiven()) {
      throw new InvalidInputException("--shard needs --seed, which all the shards must share");
    }
    if (share[1] > 1 && results.plot.isGiven()) {
      throw new InvalidInputException("a shard has no results to plot; give --plot to study merge");
    }
    return share;
  }
}
