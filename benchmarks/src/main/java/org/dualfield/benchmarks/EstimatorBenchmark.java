package org.dualfield.benchmarks;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.dualfield.estimate.Estimator;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.Lattices;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One draw's variogram. The first two jobs are those of the FFTW and gstat peers. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class EstimatorBenchmark {
  /** A lattice and a maximum lag, then {@code gaps} for missing values or {@code cressie}. */
  @Param({
    "square:1024x1024/1023",
    "square:256x256/32",
    "square:256x256/32/gaps",
    "square:256x256/1",
    "square:64x64/8",
    "square:64x64/8/cressie",
    "bethe:3x15/8"
  })
  public String job = "";

  private Estimator.@Nullable Worker worker;
  private double[] draw = new double[0];
  private double[] values = new double[0];

  /** Plans the estimator, as the peers plan their transforms, outside the timing. */
  @Setup
  public void plan() {
    String[] parts = job.split("/", -1);
    Graph graph = Lattices.parse(parts[0]);
    int maxLag = Integer.parseInt(parts[1]);
    Estimator estimator =
        job.endsWith("cressie")
            ? Estimator.cressieHawkins(graph, maxLag)
            : Estimator.variogram(graph, maxLag);
    double missing = job.endsWith("gaps") ? 0.1 : 0;
    var random = new SplittableRandom(1);
    draw = new double[graph.sites()];
    Arrays.setAll(draw, i -> random.nextDouble() < missing ? Double.NaN : random.nextGaussian());
    values = new double[estimator.rows()];
    worker = estimator.newWorker();
  }

  /** Estimates every lag. */
  @Benchmark
  public double[] variogram() {
    Objects.requireNonNull(worker).estimate(draw, values);
    return values;
  }
}
