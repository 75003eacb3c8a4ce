package org.dualfield.sample;

/** Hears how far a validation or a study has come, from one thread at a time. */
@FunctionalInterface
public interface ProgressListener {
  /** Takes the draws made so far in this run, and all that it is expected to make. */
  void update(long done, long total);
}
