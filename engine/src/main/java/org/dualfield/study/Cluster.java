package org.dualfield.study;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;

/**
 * Computes a study's blocks in other processes; see {@link Study#on}. The {@code spark} module has
 * one for Apache Spark.
 */
public interface Cluster {
  /**
   * Makes a study, the same one in every process. A lambda may capture only what is serializable.
   */
  @FunctionalInterface
  interface Definition extends Serializable {
    /** Returns the study. */
    Study study();
  }

  /** One block's work. It may be done in any process, at the same time as others, and repeated. */
  @FunctionalInterface
  interface Task extends Serializable {
    /** Does the work on the calling thread, and returns a summary for the process that asked. */
    byte[] call();
  }

  /** Returns how many tasks can run at once. No result depends on it. */
  int parallelism();

  /**
   * Runs tasks, and hands over each one's summary as it arrives, on the calling thread. If the
   * consumer throws, the other tasks are given up and the exception is passed on.
   */
  void run(List<Task> tasks, Consumer<byte[]> summaries);
}
