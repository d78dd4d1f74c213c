package dev.indexical.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.SparkConf;
import org.apache.spark.Success$;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the job on two executor processes, and kills one of them while it works. */
class LostExecutorIT {
  private static final int SOLUTIONS_OF_12_QUEENS = 14_200;

  @Test
  @Timeout(value = 10, unit = TimeUnit.MINUTES)
  void everySolutionIsCountedAndWrittenOnce(@TempDir Path folder) throws IOException {
    Path data = Files.writeString(folder.resolve("board.json"), "{\"n\": 12}");
    Path output = folder.resolve("solutions");
    Killer killer = new Killer();

    Outcome outcome =
        Outcome.of(
            () -> cluster(killer),
            Outcome.QUEENS,
            "--data",
            data,
            "--parts",
            200,
            "--output",
            output);

    assertThat(outcome.err()).isEmpty();
    assertThat(killer.lost.getCount()).as("no task was lost with its executor").isZero();
    assertThat(outcome.statistic("solutions")).isEqualTo(SOLUTIONS_OF_12_QUEENS);
    List<String> written = Outcome.solutionsIn(output);
    assertThat(written.size()).isEqualTo(SOLUTIONS_OF_12_QUEENS);
    assertThat(Set.copyOf(written).size()).isEqualTo(SOLUTIONS_OF_12_QUEENS);
  }

  private static JavaSparkContext cluster(Killer killer) {
    SparkConf conf =
        Outcome.loopback("local-cluster[2,1,1024]")
            .setJars(new String[] {System.getProperty("idx.spark.jar")})
            .set("spark.cores.max", "2")
            .set("spark.scheduler.minRegisteredResourcesRatio", "1")
            .set("spark.scheduler.maxRegisteredResourcesWaitingTime", "5min")
            .set("spark.executor.extraJavaOptions", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1");
    JavaSparkContext spark = new JavaSparkContext(conf);
    spark.sc().addSparkListener(killer);
    return spark;
  }

  /** Once both executors have finished a task, it kills the later, which by then has its next. */
  private static final class Killer extends SparkListener {
    final CountDownLatch lost = new CountDownLatch(1);
    private final Set<String> proven = new HashSet<>();

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      String executor = end.taskInfo().executorId();
      if (end.reason() instanceof ExecutorLostFailure) {
        lost.countDown();
      } else if (end.reason() instanceof Success$ && proven.add(executor) && proven.size() == 2) {
        ProcessHandle.current()
            .children()
            .filter(child -> isExecutor(child, executor))
            .forEach(ProcessHandle::destroyForcibly);
      }
    }

    private static boolean isExecutor(ProcessHandle process, String id) {
      List<String> arguments = List.of(process.info().arguments().orElse(new String[0]));
      return Collections.indexOfSubList(arguments, List.of("--executor-id", id)) >= 0;
    }
  }
}
