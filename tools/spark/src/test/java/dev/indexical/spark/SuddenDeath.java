package dev.indexical.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkConf;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.PluginContext;
import org.apache.spark.api.plugin.SparkPlugin;

/**
 * Halts one executor at the worst moment: a task has written its solutions, and has not reported.
 * It acts from inside, since a kill from the driver may find the executor between two tasks.
 */
public final class SuddenDeath implements SparkPlugin {
  private static final String MARK = "spark.test.death.mark";
  private static final int FATAL_TASK = 20;

  /** The executor that dies makes the file {@code mark}, which spares the others. */
  static SparkConf installIn(SparkConf conf, Path mark) {
    return conf.set("spark.plugins", SuddenDeath.class.getName())
        .set("spark.executor.extraClassPath", System.getProperty("idx.test.classes"))
        .set(MARK, mark.toString());
  }

  @Override
  public DriverPlugin driverPlugin() {
    return new DriverPlugin() {};
  }

  @Override
  public ExecutorPlugin executorPlugin() {
    return new ExecutorPlugin() {
      private final AtomicInteger tasks = new AtomicInteger();
      private volatile Path mark;

      @Override
      public void init(PluginContext context, Map<String, String> extra) {
        mark = Path.of(context.conf().get(MARK));
      }

      @Override
      public void onTaskSucceeded() {
        if (tasks.incrementAndGet() == FATAL_TASK && isFirstToMake(mark)) {
          Runtime.getRuntime().halt(1);
        }
      }
    };
  }

  private static boolean isFirstToMake(Path mark) {
    try {
      Files.createFile(mark);
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
