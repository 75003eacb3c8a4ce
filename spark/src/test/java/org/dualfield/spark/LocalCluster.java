package org.dualfield.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Spark's standalone master with two workers, each starting an executor JVM, all on 127.0.0.1. */
final class LocalCluster {
  static final Path HOME = Path.of(System.getenv("SPARK_HOME"));

  private LocalCluster() {}

  static Map<String, String> settings() throws IOException {
    // Spark's launcher takes a folder with this file for an installation.
    Files.writeString(HOME.resolve("RELEASE"), "");
    return Map.of(
        "spark.master", "local-cluster[2,1,1024]",
        "spark.driver.host", "127.0.0.1",
        "spark.driver.bindAddress", "127.0.0.1",
        "spark.ui.enabled", "false",
        "spark.cores.max", "2",
        "spark.scheduler.minRegisteredResourcesRatio", "1",
        "spark.scheduler.maxRegisteredResourcesWaitingTime", "200s");
  }
}
