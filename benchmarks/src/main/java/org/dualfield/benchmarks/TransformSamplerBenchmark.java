package org.dualfield.benchmarks;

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

/**
 * The set-up and a draw, normals included, of the spectral, circulant, GENSSAR and dense samplers.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@SuppressWarnings("NullAway.Init")
public class TransformSamplerBenchmark {
  /** One call makes so many draws, which share a workspace. */
  private static final int DRAWS = 32;

  /** A model, a lattice, and "torus" if it wraps. */
  @Param({
    "car square:1024x1024 torus",
    "car square:1000x1000 torus",
    "car triangular:1024x1024 torus",
    "car kagome:512x512 torus",
    "car square:1000x1000",
    "intrinsic square:1000x1000",
    "car cubic:100x100x100",
    "car cubic:10000000",
    "car square:3x1000000",
    "matern square:1024x1024",
    "sinc square:48x48",
    "genssar square:2048x2048"
  })
  public String job;

  private Field field;
  private Sampler sampler;

  @Setup
  public void prepare() {
    String[] words = job.split(" ", -1);
    Graph graph =
        Lattices.parse(words[1]).withBoundary(words.length > 2 ? Boundary.TORUS : Boundary.OPEN);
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
    return SamplerPlan.of(field, SamplerOptions.of(Method.AUTO).withThreads(1)).build();
  }

  @Benchmark
  @OperationsPerInvocation(DRAWS)
  public void draw(Blackhole sink) {
    sampler.forEach(Noise.seeded(1), 0, DRAWS, (x, replicate) -> sink.consume(x));
  }
}
