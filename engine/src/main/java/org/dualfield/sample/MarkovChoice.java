package org.dualfield.sample;

import java.util.Optional;
import org.dualfield.internal.markov.Analysis;
import org.dualfield.internal.markov.BetheWindow;
import org.dualfield.internal.markov.CholeskyRecipe;
import org.dualfield.internal.markov.ConjugateGradients;
import org.dualfield.internal.markov.DualNoise;
import org.dualfield.internal.markov.FillEstimate;
import org.dualfield.internal.markov.Forest;
import org.dualfield.internal.markov.IterativeDual;
import org.dualfield.internal.markov.Levels;
import org.dualfield.internal.markov.MarkovRecipe;
import org.dualfield.internal.markov.Posterior;
import org.dualfield.internal.markov.PrecisionForm;
import org.dualfield.internal.markov.PrecisionForms;
import org.dualfield.internal.markov.Refusals;
import org.dualfield.internal.markov.Relaxation;
import org.dualfield.internal.markov.Stencil;
import org.dualfield.internal.sample.Recipe;
import org.dualfield.internal.sample.Recipes;
import org.dualfield.internal.spectral.SpectralRecipes;
import org.dualfield.internal.window.WindowPrecision;
import org.dualfield.internal.window.WindowRecipe;
import org.dualfield.lattice.BetheLattice;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.Lattice;
import org.dualfield.model.ConditionedField;
import org.dualfield.model.MarkovField;
import org.dualfield.model.Precision;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the sampler of one Markov field. The rule for {@link Method#AUTO} is spectral where a
 * transform diagonalizes the precision, else direct on a forest, else Cholesky.
 */
final class MarkovChoice {
  private final SamplerOptions options;
  private Method method;
  private @Nullable Analysis analysis;

  MarkovChoice(SamplerOptions options, @Nullable Analysis earlier) {
    this.options = options;
    this.method = options.method();
    this.analysis = earlier;
  }

  Choice of(MarkovField field) {
    Recipe recipe = recipe(field);
    return new Choice(method, recipe, analysis);
  }

  Choice of(ConditionedField field) {
    if (method == Method.SPECTRAL) {
      throw Choice.refusal(method, "a field that is not conditioned", Method.CHOLESKY);
    }
    var posterior = Posterior.of(WindowPrecision.of(field.prior()), field);
    Recipe recipe = posterior.recipe(field, sparse(posterior.form()));
    return new Choice(method, recipe, analysis);
  }

  private Recipe recipe(MarkovField field) {
    Graph graph = field.graph();
    boolean window = graph.boundary() == Boundary.INFINITE;
    if (method == Method.SPECTRAL || (method == Method.AUTO && hasTransform(field))) {
      if (!hasTransform(field)) {
        throw Choice.refusal(
            method,
            "a torus, or a square or cubic lattice on which sines or cosines diagonalize the model",
            Method.CHOLESKY);
      }
      method = Method.SPECTRAL;
      return window
          ? WindowRecipe.spectral(field)
          : SpectralRecipes.of(Stencil.of(field).orElseThrow()).orElseThrow();
    }
    if (graph instanceof BetheLattice && window) {
      return betheWindow(field);
    }
    if (graph instanceof Lattice lattice
        && !(field.model() instanceof Precision)
        && options.solver() == Solver.CHOLESKY) {
      FillEstimate.require(lattice);
    }
    return window ? WindowRecipe.sparse(field, this::sparse) : sparse(PrecisionForms.of(field));
  }

  private static boolean hasTransform(MarkovField field) {
    return Stencil.describes(field) && SpectralRecipes.suits((Lattice) field.graph());
  }

  /** On the infinite tree the dual process is Komaki's own for trees, whatever the weight. */
  private Recipe betheWindow(MarkovField field) {
    PrecisionForm form = BetheWindow.form(field);
    MarkovRecipe recipe =
        method == Method.DUAL ? dual(form, Forest.of(form).orElseThrow()) : sparse(form);
    return field.isImproper()
        ? Recipes.finishing(recipe, recipe::build, map -> Levels::centreAll, 0)
        : recipe;
  }

  private MarkovRecipe sparse(PrecisionForm form) {
    if (method == Method.DUAL) {
      return dual(form, DualNoise.of(form).orElseThrow(() -> Refusals.noDualProcess(form)));
    }
    Optional<Forest> forest = method == Method.CHOLESKY ? Optional.empty() : Forest.of(form);
    if (forest.isPresent()) {
      method = Method.DIRECT;
      return forest.get();
    }
    if (method == Method.DIRECT) {
      throw Choice.refusal(method, "a tree, for a Markov field", Method.CHOLESKY);
    }
    method = Method.CHOLESKY;
    return new CholeskyRecipe(form, analyse(form), null);
  }

  private MarkovRecipe dual(PrecisionForm form, DualNoise noise) {
    return switch (options.solver()) {
      case CHOLESKY -> new CholeskyRecipe(form, analyse(form), noise);
      case CG -> new IterativeDual(form, noise, ConjugateGradients::new);
      case SOR -> new IterativeDual(form, noise, Relaxation::sor);
      case GAUSS_SEIDEL -> new IterativeDual(form, noise, Relaxation::gaussSeidel);
      case JACOBI -> new IterativeDual(form, noise, Relaxation::jacobi);
    };
  }

  private Analysis analyse(PrecisionForm form) {
    if (analysis == null || !analysis.serves(form)) {
      analysis = Analysis.of(form);
    }
    return analysis;
  }
}
