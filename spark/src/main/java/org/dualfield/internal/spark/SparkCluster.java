package org.dualfield.internal.spark;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.dualfield.ResourceLimitException;
import org.dualfield.study.Cluster;
import scala.Function1;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** Runs tasks as the partitions of one Spark job, and takes each result as soon as it is there. */
public class SparkCluster implements Cluster {
  private static final long POLL_MILLIS = 100;

  /** The tasks travel in the job's function, which is sent to each executor once. */
  private record Call(Task[] tasks) implements Function1<Iterator<Integer>, byte[]>, Serializable {
    @Override
    public byte[] apply(Iterator<Integer> partition) {
      return tasks[partition.next()].call();
    }
  }

  private final Supplier<SparkContext> contexts;

  /** Uses a context, which is asked for only when there is work. */
  public SparkCluster(Supplier<SparkContext> contexts) {
    this.contexts = contexts;
  }

  @Override
  public final int parallelism() {
    return contexts.get().defaultParallelism();
  }

  @Override
  public final void run(List<Task> tasks, Consumer<byte[]> summaries) {
    var arrived = new LinkedBlockingQueue<byte[]>();
    SimpleFutureAction<BoxedUnit> job = submit(tasks, arrived);
    int left = tasks.size();
    try {
      while (left > 0) {
        boolean ended = job.isCompleted();
        byte[] summary = arrived.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (summary != null) {
          summaries.accept(summary);
          left--;
        } else if (ended) {
          throw givenUp(job.value().get().failed().get());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted with " + left + " blocks on the cluster");
    } finally {
      if (left > 0 && !job.isCompleted()) {
        job.cancel();
      }
    }
  }

  /** Results are handled on the scheduler's thread, which must not wait for a disk. */
  private SimpleFutureAction<BoxedUnit> submit(List<Task> tasks, BlockingQueue<byte[]> arrived) {
    SparkContext context = contexts.get();
    List<Integer> indices = IntStream.range(0, tasks.size()).boxed().toList();
    return context.submitJob(
        JavaSparkContext.fromSparkContext(context).parallelize(indices, indices.size()).rdd(),
        new Call(tasks.toArray(Task[]::new)),
        CollectionConverters.asScala(List.<Object>copyOf(indices)).toSeq(),
        (partition, summary) -> {
          arrived.add(summary);
          return BoxedUnit.UNIT;
        },
        () -> BoxedUnit.UNIT);
  }

  private static ResourceLimitException givenUp(Throwable cause) {
    String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    var failure =
        new ResourceLimitException("Spark gave up, and finished blocks are kept: " + reason);
    failure.initCause(cause);
    return failure;
  }
}
