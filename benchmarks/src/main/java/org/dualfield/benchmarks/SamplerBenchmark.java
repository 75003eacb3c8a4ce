package org.dualfield.benchmarks;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.Lattices;
import org.dualfield.model.AdmissibleRange;
import org.dualfield.model.Car;
import org.dualfield.model.Field;
import org.dualfield.model.Genssar;
import org.dualfield.model.Intrinsic;
import org.dualfield.model.Isotropic;
import org.dualfield.model.Matern;
import org.dualfield.model.Sinc;
import org.dualfield.sample.Method;
import org.dualfield.sample.Noise;
import org.dualfield.sample.Sampler;
import org.dualfield.sample.SamplerOptions;
import org.dualfield.sample.SamplerPlan;
import org.dualfield.sample.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The set-up and a draw, normals included, of each sampler. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@SuppressWarnings("NullAway.Init")
public class SamplerBenchmark {
  /** One call makes so many draws, which share a workspace. */
  private static final int DRAWS = 32;

  /** A model, a lattice, a boundary, a method and perhaps a solver. */
  @Param({
    "car square:1024x1024 torus spectral",
    "car square:1000x1000 torus spectral",
    "car triangular:1024x1024 torus spectral",
    "car kagome:512x512 torus spectral",
    "car square:1000x1000 open spectral",
    "intrinsic square:1000x1000 open spectral",
    "car cubic:100x100x100 open spectral",
    "car cubic:10000000 open spectral",
    "car square:3x1000000 open spectral",
    "car square:1000x1000 open cholesky",
    "car square:1000x1000 open dual",
    "car cubic:32x32x32 open dual cg",
    "car cubic:32x32x32 open dual sor",
    "intrinsic square:1024x1024 infinite spectral",
    "intrinsic triangular:512x512 infinite cholesky",
    "car bethe:3x18 infinite direct",
    "matern square:1024x1024 open spectral",
    "sinc square:48x48 open direct",
    "genssar square:2048x2048 open auto"
  })
  public String job;

  private Field field;
  private SamplerOptions options;
  private Sampler sampler;

  @Setup
  public void prepare() {
    String[] words = job.split(" ", -1);
    Graph graph = Lattices.parse(words[1]).withBoundary(Boundary.valueOf(constant(words[2])));
    options =
        SamplerOptions.of(Method.valueOf(constant(words[3])))
            .withSolver(words.length > 4 ? Solver.valueOf(constant(words[4])) : Solver.CHOLESKY)
            .withThreads(1);
    field =
        switch (words[0]) {
          case "car" ->
              Car.withWeights(
                      0.996 * AdmissibleRange.of(graph.withBoundary(Boundary.INFINITE)).upper())
                  .on(graph);
          case "intrinsic" -> Intrinsic.withEqualWeights().on(graph);
          case "matern" -> new Isotropic(new Matern(1.5), 10).on(graph);
          case "sinc" -> new Isotropic(new Sinc(), 1).on(graph);
          case "genssar" -> new Genssar(0.9, 0.9, 1.8).on(graph);
          default -> throw new IllegalArgumentException(job);
        };
    sampler = setUp();
  }

  @Benchmark
  public Sampler setUp() {
    return SamplerPlan.of(field, options).build();
  }

  @Benchmark
  @OperationsPerInvocation(DRAWS)
  public void draw(Blackhole sink) {
    sampler.forEach(Noise.seeded(1), 0, DRAWS, (x, replicate) -> sink.consume(x));
  }

  private static String constant(String word) {
    return word.toUpperCase(Locale.ROOT);
  }
}
