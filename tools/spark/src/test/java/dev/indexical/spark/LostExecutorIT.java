package dev.indexical.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the job on two executor processes, one of which dies while it works. */
class LostExecutorIT {
  private static final int SOLUTIONS_OF_12_QUEENS = 14_200;

  @Test
  @Timeout(value = 10, unit = TimeUnit.MINUTES)
  void everySolutionIsCountedAndWrittenOnce(@TempDir Path folder) throws IOException {
    Path data = Files.writeString(folder.resolve("board.json"), "{\"n\": 12}");
    Path output = folder.resolve("solutions");
    Losses losses = new Losses();

    Outcome outcome =
        Outcome.of(
            () -> cluster(losses, folder.resolve("died")),
            Outcome.QUEENS,
            "--data",
            data,
            "--parts",
            200,
            "--output",
            output);

    assertThat(outcome.err()).isEmpty();
    assertThat(losses.tasks.get()).as("tasks lost with their executor").isPositive();
    assertThat(outcome.statistic("solutions")).isEqualTo(SOLUTIONS_OF_12_QUEENS);
    List<String> written = Outcome.solutionsIn(output);
    assertThat(written.size()).isEqualTo(SOLUTIONS_OF_12_QUEENS);
    assertThat(Set.copyOf(written).size()).isEqualTo(SOLUTIONS_OF_12_QUEENS);
  }

  private static JavaSparkContext cluster(Losses losses, Path mark) {
    SparkConf conf =
        Outcome.loopback("local-cluster[2,1,1024]")
            .setJars(new String[] {System.getProperty("idx.spark.jar")})
            .set("spark.cores.max", "2")
            .set("spark.scheduler.minRegisteredResourcesRatio", "1")
            .set("spark.scheduler.maxRegisteredResourcesWaitingTime", "5min")
            .set("spark.executor.extraJavaOptions", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1");
    JavaSparkContext spark = new JavaSparkContext(SuddenDeath.installIn(conf, mark));
    spark.sc().addSparkListener(losses);
    return spark;
  }

  private static final class Losses extends SparkListener {
    final AtomicInteger tasks = new AtomicInteger();

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      if (end.reason() instanceof ExecutorLostFailure) {
        tasks.incrementAndGet();
      }
    }
  }
}
