package org.dualfield.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The peak of one core, in the line {@code gflop}: twelve independent chains of multiply-adds. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-Xmx6g"})
public class PeakFlopsBenchmark {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
  private static final int CHAINS = 12;
  private static final int STEPS = 4096;

  private final double[] in = new Random(1).doubles((long) CHAINS * S.length()).toArray();
  private final double[] out = new double[in.length];

  /** Inlined into JMH's loop, it would outgrow the compiler's budget and its vectors be boxed. */
  @Benchmark
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  public void fusedMultiplyAdd(FlopCount work) {
    DoubleVector half = DoubleVector.broadcast(S, 0.5);
    DoubleVector s0 = DoubleVector.fromArray(S, in, 0);
    DoubleVector s1 = DoubleVector.fromArray(S, in, S.length());
    DoubleVector s2 = DoubleVector.fromArray(S, in, 2 * S.length());
    DoubleVector s3 = DoubleVector.fromArray(S, in, 3 * S.length());
    DoubleVector s4 = DoubleVector.fromArray(S, in, 4 * S.length());
    DoubleVector s5 = DoubleVector.fromArray(S, in, 5 * S.length());
    DoubleVector s6 = DoubleVector.fromArray(S, in, 6 * S.length());
    DoubleVector s7 = DoubleVector.fromArray(S, in, 7 * S.length());
    DoubleVector s8 = DoubleVector.fromArray(S, in, 8 * S.length());
    DoubleVector s9 = DoubleVector.fromArray(S, in, 9 * S.length());
    DoubleVector s10 = DoubleVector.fromArray(S, in, 10 * S.length());
    DoubleVector s11 = DoubleVector.fromArray(S, in, 11 * S.length());
    for (int step = 0; step < STEPS; step++) {
      s0 = half.fma(half, s0);
      s1 = half.fma(half, s1);
      s2 = half.fma(half, s2);
      s3 = half.fma(half, s3);
      s4 = half.fma(half, s4);
      s5 = half.fma(half, s5);
      s6 = half.fma(half, s6);
      s7 = half.fma(half, s7);
      s8 = half.fma(half, s8);
      s9 = half.fma(half, s9);
      s10 = half.fma(half, s10);
      s11 = half.fma(half, s11);
    }
    s0.intoArray(out, 0);
    s1.intoArray(out, S.length());
    s2.intoArray(out, 2 * S.length());
    s3.intoArray(out, 3 * S.length());
    s4.intoArray(out, 4 * S.length());
    s5.intoArray(out, 5 * S.length());
    s6.intoArray(out, 6 * S.length());
    s7.intoArray(out, 7 * S.length());
    s8.intoArray(out, 8 * S.length());
    s9.intoArray(out, 9 * S.length());
    s10.intoArray(out, 10 * S.length());
    s11.intoArray(out, 11 * S.length());
    work.gflop += 2e-9 * CHAINS * STEPS * S.length();
  }
}
