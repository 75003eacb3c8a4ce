package org.dualfield.sample;

import java.util.OptionalLong;
import org.dualfield.InvalidInputException;
import org.dualfield.ResourceLimitException;
import org.dualfield.internal.sample.BatchRunner;
import org.dualfield.internal.sample.Recipe;
import org.dualfield.internal.util.Memory;
import org.dualfield.model.Field;

/**
 * A sampler before its numerical set-up: the method chosen, any ordering and symbolic analysis, and
 * what the rest will cost. Immutable.
 */
public final class SamplerPlan {
  private final Field field;
  private final SamplerOptions options;
  private final Choice choice;

  private SamplerPlan(Field field, SamplerOptions options, Choice choice) {
    this.field = field;
    this.options = options;
    this.choice = choice;
  }

  /**
   * Plans a sampler.
   *
   * @throws InvalidInputException if the method does not apply, naming one that does
   */
  public static SamplerPlan of(Field field, SamplerOptions options) {
    return new SamplerPlan(field, options, Choice.of(field, options));
  }

  /**
   * Plans a sampler of another field with the same options. Where the two precisions have the same
   * pattern, as after a change of parameters, the ordering and analysis are reused. The draws are
   * those of a plan made afresh.
   */
  public SamplerPlan forField(Field other) {
    return of(other, options);
  }

  /** Returns the field. */
  public Field field() {
    return field;
  }

  /** Returns the options as they were given. */
  public SamplerOptions options() {
    return options;
  }

  /** Returns the method chosen, which is never {@link Method#AUTO}. */
  public Method method() {
    return choice.method();
  }

  /** Returns the number of normals in one draw. */
  public int noiseSize() {
    return choice.recipe().noiseSize();
  }

  /**
   * Returns the bytes of heap that the set-up and one draw need. Batches use more if it is there.
   */
  public long memoryBytes() {
    return BatchRunner.leastBytes(choice.recipe(), field.graph().sites());
  }

  /** Returns the number of entries of the sparse factor, without padding, if there is a factor. */
  public OptionalLong factorNonzeros() {
    return choice.recipe().factorNonzeros();
  }

  /**
   * Returns a bound on the error of any covariance, as a share of the variance. It is 0, for exact
   * to rounding, unless {@link SamplerOptions#withMaxError} allowed more.
   */
  public double acceptedError() {
    return choice.recipe().acceptedError();
  }

  /**
   * Does the set-up.
   *
   * @throws ResourceLimitException at once, if it would not fit in the heap
   * @throws InvalidInputException if a precision proves not to be positive definite
   */
  public Sampler build() {
    Memory.require(memoryBytes(), "method " + method());
    Recipe recipe = choice.recipe();
    int sites = field.graph().sites();
    return new Sampler(this, new BatchRunner(recipe, recipe.build(options.threads()), sites));
  }
}
