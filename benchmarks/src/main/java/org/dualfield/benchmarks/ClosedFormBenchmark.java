package org.dualfield.benchmarks;

import java.util.concurrent.TimeUnit;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.Lags;
import org.dualfield.lattice.UnitCell;
import org.dualfield.model.AdmissibleRange;
import org.dualfield.model.Car;
import org.dualfield.model.Intrinsic;
import org.dualfield.theory.ClosedForm;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Closed forms: single values on the square lattice, and whole tables. */
@BenchmarkMode(Mode.AverageTime)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ClosedFormBenchmark {
  /** One lag of the square lattice. */
  @State(Scope.Benchmark)
  public static class Single {
    @Param({"0.2", "0.2499", "intrinsic"})
    public String r = "";

    @Param({"1", "100"})
    public int lag;
  }

  /** Every lag of a lattice up to a maximum. */
  @State(Scope.Benchmark)
  public static class Box {
    @Param({"square", "triangular"})
    public String lattice = "";

    /** The share of its critical value that r has. */
    @Param({"0.8", "0.9996", "1"})
    public double share;

    @Param("512")
    public int maxLag;
  }

  /** A covariance, or the intrinsic variogram, set-up included. */
  @Benchmark
  @OutputTimeUnit(TimeUnit.MICROSECONDS)
  public double oneValue(Single state) {
    Lag lag = Lag.of(state.lag, state.lag);
    return state.r.equals("intrinsic")
        ? ClosedForm.of(Intrinsic.withEqualWeights(), UnitCell.SQUARE).variogram(lag)
        : ClosedForm.of(Car.withWeights(Double.parseDouble(state.r)), UnitCell.SQUARE)
            .covariance(lag);
  }

  /** The covariances, or the intrinsic variogram, set-up included. */
  @Benchmark
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public double[] table(Box state) {
    UnitCell cell = state.lattice.equals("square") ? UnitCell.SQUARE : UnitCell.TRIANGULAR;
    Lags lags = Lags.upTo(cell, state.maxLag);
    return state.share == 1
        ? ClosedForm.of(Intrinsic.withEqualWeights(), cell).variograms(lags)
        : ClosedForm.of(Car.withWeights(state.share * AdmissibleRange.of(cell).upper()), cell)
            .covariances(lags);
  }
}
