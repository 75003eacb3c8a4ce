package org.dualfield.internal.spark;

import org.apache.spark.SparkContext;

/**
 * The cluster that spark-submit was pointed at, which the command finds as a service. It is joined
 * only once a study has passed its checks, and left when the JVM ends.
 */
public final class SubmittedCluster extends SparkCluster {
  /** Fails to link where Spark is absent. */
  public SubmittedCluster() {
    super(SparkContext::getOrCreate);
  }
}
