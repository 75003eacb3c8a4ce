package org.dualfield.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.dualfield.InvalidInputException;
import org.dualfield.ResourceLimitException;
import org.dualfield.lattice.Lattices;
import org.dualfield.model.Car;
import org.dualfield.sample.Method;
import org.dualfield.sample.Sampler;
import org.dualfield.sample.SamplerOptions;
import org.dualfield.study.Statistic;
import org.dualfield.study.Statistics;
import org.dualfield.study.Study;
import org.dualfield.study.StudyResult;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Studies from a session whose executors are JVMs of their own. */
@Timeout(400)
class SparkStudyIT {
  private static final long DRIVER = ProcessHandle.current().pid();
  private static final AtomicInteger DRAWS_IN_THIS_JVM = new AtomicInteger();
  private static SparkSession session;

  @TempDir Path root;

  @BeforeAll
  static void start() throws IOException {
    SparkSession.Builder builder = SparkSession.builder().appName("test");
    LocalCluster.settings().forEach(builder::config);
    session =
        builder
            .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    session.stop();
  }

  private static Study study(Statistic own) {
    List<Double> r = List.of(0.1, 0.24);
    var fields =
        r.stream().map(weight -> Car.withWeights(weight).on(Lattices.square(24, 24))).toList();
    return Study.of(fields, Statistics.variogram(2), own)
        .parameter("r", r)
        .sampler(SamplerOptions.of(Method.CHOLESKY))
        .commonRandomNumbers()
        .blockSize(32);
  }

  private static Statistic corner() {
    return Statistic.of("corner", draw -> draw[0]);
  }

  private static void note(Path file) {
    try {
      Files.writeString(
          file,
          ProcessHandle.current().pid() + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first executor to reach the middle of its third block names itself, and hangs there. */
  private static Study hanging(String directory, long driver) {
    note(Path.of(directory, "set-ups"));
    return study(
        Statistic.of(
            "corner",
            draw -> {
              if (ProcessHandle.current().pid() != driver
                  && DRAWS_IN_THIS_JVM.incrementAndGet() == 150
                  && Path.of(directory, "chosen").toFile().mkdir()) {
                note(Path.of(directory, "victim"));
                while (true) {
                  LockSupport.park();
                }
              }
              return draw[0];
            }));
  }

  @Test
  void aStudyThatLosesAnExecutorExtendsAFolderToTheSameBytes() throws Exception {
    Path local = root.resolve("local");
    Path shared = root.resolve("shared");
    study(corner()).folder(local).quantiles(0.9).run(1500, 1);
    study(corner()).folder(shared).quantiles(0.9).run(100, 1);

    String directory = root.toString();
    long driver = DRIVER;
    Study study =
        SparkStudy.of(session, () -> hanging(directory, driver)).folder(shared).quantiles(0.9);
    CompletableFuture<StudyResult> run = CompletableFuture.supplyAsync(() -> study.run(1500, 1));
    Path victim = root.resolve("victim");
    while (victim.toFile().length() == 0) {
      assertThat(run).isNotDone();
      Thread.sleep(20);
    }
    long pid = Long.parseLong(Files.readString(victim).strip());
    ProcessHandle executor =
        ProcessHandle.current()
            .descendants()
            .filter(child -> child.pid() == pid)
            .findAny()
            .orElseThrow();
    assertThat(executor.destroyForcibly()).isTrue();

    assertThat(run.get().notices()).as("a notice would tell of another kernel").isEmpty();
    assertThat(executor.isAlive()).isFalse();
    assertThat(shared.resolve("results.csv")).hasSameBinaryContentAs(local.resolve("results.csv"));
    assertThat(shared.resolve("values.npy")).hasSameBinaryContentAs(local.resolve("values.npy"));
    assertThat(Files.readAllLines(root.resolve("set-ups")))
        .hasSizeGreaterThanOrEqualTo(3)
        .doesNotHaveDuplicates();
  }

  @Test
  void aTargetStopsAtTheSameReplicate() {
    StudyResult local = study(corner()).targetError(0.04).run(100_000, 2);
    StudyResult remote =
        SparkStudy.of(session, () -> study(corner())).targetError(0.04).run(100_000, 2);
    assertThat(remote.replicates()).isEqualTo(local.replicates()).isBetween(320L, 3200L);
    assertThat(remote.rows().toString()).isEqualTo(local.rows().toString());
  }

  @Test
  void aFailingStatisticNamesItsReplicate() throws IOException {
    double bad =
        Sampler.of(Car.withWeights(0.24).on(Lattices.square(24, 24)), Method.CHOLESKY)
            .draw(3, 300)[0];
    Study study =
        SparkStudy.of(
            session, () -> study(Statistic.of("corner", draw -> draw[0] == bad ? Double.NaN : 0)));
    assertThatThrownBy(() -> study.folder(root).run(1000, 3))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("statistic corner failed at replicate 300 of r=0.24: its value is NaN");
    try (Stream<Path> blocks = Files.list(root.resolve("blocks"))) {
      assertThat(blocks.count()).isGreaterThanOrEqualTo(8);
    }
  }

  @Test
  void aDefinitionThatDoesNotTravelIsRefused() {
    assertThatThrownBy(() -> SparkStudy.of(session, () -> study(corner())).sobol(8).run(64, 1))
        .hasMessageContaining("another study on the cluster");

    Study captured = study(corner());
    assertThatThrownBy(() -> SparkStudy.of(session, () -> captured).run(64, 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("captures org.dualfield.study.Study");
  }

  @Test
  void aJobThatSparkGivesUpIsOneLine() {
    long driver = DRIVER;
    Study study =
        SparkStudy.of(
            session,
            () -> {
              if (ProcessHandle.current().pid() != driver) {
                throw new IllegalStateException("no such file here");
              }
              return study(corner());
            });
    assertThatThrownBy(() -> study.run(64, 1))
        .isInstanceOf(ResourceLimitException.class)
        .hasMessageContaining("no such file here")
        .hasMessageNotContaining("\n");
  }
}
