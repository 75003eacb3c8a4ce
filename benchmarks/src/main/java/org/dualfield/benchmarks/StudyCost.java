package org.dualfield.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dualfield.estimate.Estimator;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Lattices;
import org.dualfield.model.Car;
import org.dualfield.model.Field;
import org.dualfield.sample.Method;
import org.dualfield.sample.Noise;
import org.dualfield.sample.ProgressListener;
import org.dualfield.sample.SamplerOptions;
import org.dualfield.sample.SamplerPlan;
import org.dualfield.study.Statistics;
import org.dualfield.study.Study;

/**
 * What a study in a folder costs beyond drawing and estimating. The bare loop and the studies take
 * turns in one JVM, and each ratio is the median of the rounds' own ratios.
 */
public final class StudyCost {
  private static final int MAX_LAG = 8;
  private static final int ROUNDS = 9;
  private static final int REPLICATES = 20_000;
  private static final int HEAP_SAMPLES = 10;
  private static final Field FIELD =
      Car.withWeights(0.24).on(Lattices.square(64, 64).withBoundary(Boundary.TORUS));

  private record Timed(double seconds, double mean) {}

  private StudyCost() {}

  /** Prints a Markdown table. An argument divides every count of replicates. */
  public static void main(String[] args) throws IOException {
    int divisor = args.length > 0 ? Integer.parseInt(args[0]) : 1;
    int count = REPLICATES / divisor;
    double[] micros = new double[ROUNDS];
    double[] overheads = new double[ROUNDS];
    double[] gains = new double[ROUNDS];
    for (int round = -2; round < ROUNDS; round++) {
      Timed bare = bare(count);
      Timed one = study(1, count, (done, total) -> {});
      Timed two = study(2, count, (done, total) -> {});
      if (Math.abs(bare.mean - one.mean) > 1e-10 || one.mean != two.mean) {
        throw new IllegalStateException("the runs did different work: " + List.of(bare, one, two));
      }
      if (round >= 0) {
        micros[round] = 1e6 * bare.seconds / count;
        overheads[round] = one.seconds / bare.seconds;
        gains[round] = one.seconds / two.seconds;
      }
    }
    System.out.println("| Variogram to lag 8 on torus:64x64 | Median (range) |\n|---|---|");
    print("microseconds to draw and estimate", micros);
    print("study / bare loop (target: at most 1.1)", overheads);
    print("one thread / two (target: at least 1.7)", gains);
    for (int replicates : new int[] {10_000 / divisor, 1_000_000 / divisor}) {
      print("live heap in MB during " + replicates + " replicates", liveHeap(replicates));
    }
  }

  private static SamplerOptions options(int threads) {
    return SamplerOptions.of(Method.AUTO).withThreads(threads);
  }

  private static Timed bare(int count) {
    long start = System.nanoTime();
    Estimator estimator = Estimator.variogram(FIELD.graph(), MAX_LAG);
    Estimator.Worker worker = estimator.newWorker();
    double[] values = new double[estimator.rows()];
    double[] sum = new double[1];
    SamplerPlan.of(FIELD, options(1))
        .build()
        .forEach(
            Noise.seeded(1),
            0,
            count,
            (draw, replicate) -> {
              worker.estimate(draw, values);
              sum[0] += values[1];
            });
    return new Timed(1e-9 * (System.nanoTime() - start), sum[0] / count);
  }

  private static Timed study(int threads, int count, ProgressListener progress) throws IOException {
    Path folder = Files.createTempDirectory("dualfield-study");
    try {
      long start = System.nanoTime();
      Study study =
          Study.of(List.of(FIELD), Statistics.variogram(MAX_LAG)).sampler(options(threads));
      double mean = study.folder(folder).progress(progress).run(count, 1).rows().get(1).estimate();
      return new Timed(1e-9 * (System.nanoTime() - start), mean);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** Returns the heap in use after a full collection, at even steps through a study. */
  private static double[] liveHeap(int count) throws IOException {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    double[] megabytes = new double[HEAP_SAMPLES];
    int step = count / HEAP_SAMPLES;
    study(
        2,
        step * HEAP_SAMPLES,
        (done, total) -> {
          if (done > 0 && done % step == 0) {
            memory.gc();
            megabytes[(int) (done / step) - 1] = memory.getHeapMemoryUsage().getUsed() / 1e6;
          }
        });
    return megabytes;
  }

  private static void print(String name, double[] values) {
    Arrays.sort(values);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f (%.2f to %.2f) |%n",
        name,
        values[values.length / 2],
        values[0],
        values[values.length - 1]);
  }
}
