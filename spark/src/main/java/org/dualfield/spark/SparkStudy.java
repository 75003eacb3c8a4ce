package org.dualfield.spark;

import org.apache.spark.sql.SparkSession;
import org.dualfield.internal.spark.SparkCluster;
import org.dualfield.study.Cluster;
import org.dualfield.study.Study;

/**
 * Runs studies on a Spark cluster, with the results and the folders of a run on one machine.
 *
 * <pre>{@code
 * StudyResult result =
 *     SparkStudy.of(session, () -> Study.of(fields(), Statistics.max()))
 *         .folder(Path.of("maxima"))
 *         .run(1_000_000, 1);
 * }</pre>
 */
public final class SparkStudy {
  private SparkStudy() {}

  /**
   * Returns a study whose blocks are tasks of a session, as {@link Study#on} describes. The driver
   * and each executor call the definition once, and each set up every field. If Spark gives a job
   * up, the run throws {@link org.dualfield.ResourceLimitException} and keeps its finished blocks.
   *
   * @param session a classic session, not one of Spark Connect; it stays open
   */
  public static Study of(SparkSession session, Cluster.Definition definition) {
    return Study.on(new SparkCluster(session::sparkContext), definition);
  }
}
