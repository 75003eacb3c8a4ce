package org.dualfield.theory;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dualfield.InvalidInputException;
import org.dualfield.internal.util.Numbers;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.UnitCell;
import org.dualfield.model.Genssar;
import org.dualfield.model.MarkovModel;
import org.dualfield.model.Model;

/** One request for a statistic by a {@link Formula}: checks the domain, and runs the formula. */
final class FormulaRoutes {
  private static final int MAX_LAG = 10_000;
  private static final int MAX_SWEEPS = 5000;

  private final Model model;
  private final UnitCell cell;
  private final boolean variogram;
  private final double tolerance;
  private final ClosedForm closedForm;

  FormulaRoutes(Model model, UnitCell cell, boolean variogram, double tolerance) {
    if (!(tolerance >= 0)) {
      throw new InvalidInputException(
          "the tolerance must be 0 or more, not " + Numbers.text(tolerance));
    }
    this.model = model;
    this.cell = cell;
    this.variogram = variogram;
    // A variogram is the difference of two covariances.
    this.tolerance = variogram ? tolerance / 2 : tolerance;
    this.closedForm = ClosedForm.of(model, cell);
    if (!variogram && !closedForm.hasCovariance()) {
      throw GreenForm.noCovariance();
    }
  }

  List<Approximation> evaluate(Formula formula, List<Lag> lags) {
    lags.forEach(cell::check);
    if (!applies(formula, lags)) {
      String others =
          Arrays.stream(Formula.values())
              .filter(other -> applies(other, lags))
              .map(other -> ", " + other)
              .collect(Collectors.joining());
      throw new InvalidInputException(
          "formula "
              + formula
              + " is for "
              + domain(formula)
              + "; here use the default"
              + others.replaceFirst(", ([^,]*)$", " or $1"));
    }
    if (model instanceof Genssar genssar) {
      return lags.stream()
          .map(fromCovariance(lag -> Hypergeometric.genssar(genssar, lag)))
          .toList();
    }
    var field = Autoregression.on(model, cell);
    return lags.stream()
        .map(route(formula, field))
        .map(value -> value.times(field.scale()))
        .toList();
  }

  private boolean applies(Formula formula, List<Lag> lags) {
    if (!reaches(lags, MAX_LAG)) {
      return false;
    }
    if (!(model instanceof MarkovModel)) {
      return formula == Formula.HYPERGEOMETRIC && model instanceof Genssar;
    }
    var field = Autoregression.on(model, cell);
    boolean square = cell.isOrthogonal() && cell.dimension() == 2;
    boolean dominant = field.gap() > 0;
    boolean intrinsic = square && !dominant;
    double[] r = field.weights();
    return switch (formula) {
      case F4 -> square && dominant;
      case F4_LIMIT ->
          intrinsic && lags.stream().allMatch(lag -> AppellSeries.limitReaches(r, lag));
      case THEOREM3, APPENDIX -> intrinsic && field.isIsotropic();
      case DIAGONAL ->
          intrinsic
              && lags.stream().allMatch(lag -> Math.abs(lag.along(0)) == Math.abs(lag.along(1)));
      case ASYMPTOTE -> intrinsic;
      case FOURIER -> square;
      case WALKS -> dominant && (cell.isOrthogonal() || reaches(lags, Relaxation.reach(cell)));
      case ELLIPTIC -> square && dominant && Math.abs(r[0]) == Math.abs(r[1]) && reaches(lags, 0);
      case JACOBI, SOR, GAUSS_SEIDEL ->
          (dominant || (formula == Formula.GAUSS_SEIDEL && closedForm.hasCovariance()))
              && Relaxation.reach(cell) > 0
              && reaches(lags, Relaxation.reach(cell));
      case HYPERGEOMETRIC -> false;
    };
  }

  private String domain(Formula formula) {
    String intrinsic = "the intrinsic variogram of the square lattice";
    String dominant = "a Markov field whose |r| sum to less than 1 over a site's neighbours";
    String window = ", at lags up to " + Relaxation.reach(cell) + " (and at most 8 dimensions)";
    String limit = ", at lags up to " + MAX_LAG;
    return switch (formula) {
      case F4 -> "a stationary Markov field on the square lattice" + limit;
      case F4_LIMIT ->
          intrinsic + ", at lags with (s^2 + 1)/a + (t^2 + 1)/b up to " + AppellSeries.LIMIT_REACH;
      case THEOREM3, APPENDIX -> intrinsic + " with a = b" + limit;
      case DIAGONAL -> intrinsic + " with |s| = |t|" + limit;
      case ASYMPTOTE -> intrinsic + limit;
      case FOURIER -> "a Markov field on the square lattice" + limit;
      case WALKS ->
          dominant + ", at lags up to " + (cell.isOrthogonal() ? MAX_LAG : Relaxation.reach(cell));
      case ELLIPTIC -> "lag 0 of a stationary Markov field on the square lattice with |a| = |b|";
      case JACOBI, SOR -> dominant + window;
      case GAUSS_SEIDEL -> "a Markov field that has a covariance" + window;
      case HYPERGEOMETRIC -> "extrapolation, and for genssar" + limit;
    };
  }

  private static boolean reaches(List<Lag> lags, int limit) {
    return lags.stream()
        .flatMapToInt(lag -> Arrays.stream(lag.cells()))
        .allMatch(t -> t >= -limit && t <= limit);
  }

  private Function<Lag, Approximation> route(Formula formula, Autoregression field) {
    double[] r = field.weights();
    double target = tolerance / field.scale();
    return switch (formula) {
      case F4 ->
          fromCovariance(lag -> AppellSeries.covariance(r[0], r[1], field.gap(), lag, target));
      case F4_LIMIT -> even(AppellSeries.limit(r[0], r[1]));
      case THEOREM3 -> even(lag -> IntrinsicSeries.theorem3(lag, false));
      case APPENDIX -> even(lag -> IntrinsicSeries.theorem3(lag, true));
      case DIAGONAL -> even(lag -> IntrinsicSeries.diagonal(r[0], r[1], lag));
      case ASYMPTOTE -> even(lag -> IntrinsicSeries.asymptote(r[0], r[1], lag));
      case FOURIER -> lag -> new SquareFourier(r[0], r[1], field.gap()).value(lag, variogram);
      case ELLIPTIC -> fromCovariance(lag -> elliptic(field.gap()));
      case WALKS ->
          fromCovariance(
              cell.isOrthogonal()
                  ? lag -> WalkSeries.covariance(r, field.gap(), lag, target)
                  : bySublattice(formula, field, target));
      case JACOBI, GAUSS_SEIDEL, SOR -> fromCovariance(bySublattice(formula, field, target));
      case HYPERGEOMETRIC -> throw new IllegalStateException("not a formula for Markov fields");
    };
  }

  private Function<Lag, Approximation> bySublattice(
      Formula formula, Autoregression field, double target) {
    Map<Integer, Function<Lag, Approximation>> solved = new HashMap<>();
    Function<Integer, Function<Lag, Approximation>> solve =
        from -> {
          var window = new Relaxation(field, cell, from);
          return formula == Formula.WALKS
              ? window.walk(target)
              : window.relax(formula, closedForm, target, MAX_SWEEPS);
        };
    return lag -> solved.computeIfAbsent(lag.from(), solve).apply(lag);
  }

  private Function<Lag, Approximation> fromCovariance(Function<Lag, Approximation> covariance) {
    if (!variogram) {
      return covariance;
    }
    Approximation variance = covariance.apply(Lag.of(new int[cell.dimension()]));
    return lag -> lag.isZero() ? new Approximation(0, 0, 0) : variance.minus(covariance.apply(lag));
  }

  /** Extends a variogram from the lags with s, t ≥ 0 other than 0, computing each once. */
  private static Function<Lag, Approximation> even(Function<Lag, Approximation> quadrant) {
    Map<Lag, Approximation> known = new HashMap<>();
    known.put(Lag.of(0, 0), new Approximation(0, 0, 0));
    return lag ->
        known.computeIfAbsent(Lag.of(Math.abs(lag.along(0)), Math.abs(lag.along(1))), quadrant);
  }

  /** Returns (2/π)K(4r) = 1/AGM(1, √(1 − 16r²)). */
  private static Approximation elliptic(double gap) {
    double arithmetic = 1;
    double geometric = Math.sqrt(gap * (2 - gap));
    int steps = 0;
    for (; arithmetic - geometric > 2 * Math.ulp(arithmetic); steps++) {
      double mean = (arithmetic + geometric) / 2;
      geometric = Math.sqrt(arithmetic * geometric);
      arithmetic = mean;
    }
    return Approximation.rounded(1 / arithmetic, steps, 4 + steps);
  }
}
