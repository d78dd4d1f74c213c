package dev.indexical.spark;

import dev.indexical.IdxException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * Hands parts to Spark and adds up their reports. Each part is a Spark job of its own, made shortly
 * before a core is free: so it carries the latest bound, and no core waits for a stage to end.
 */
final class Dispatcher {
  private static final int PARTS_FOR_A_CORE = 30;

  private final JavaSparkContext spark;
  private final Broadcast<Shipment> shipment;
  private final @Nullable SolutionFolder folder;
  private final @Nullable Broadcast<Drafts> drafts;
  private final Total total;
  private final Deque<Part> waiting = new ArrayDeque<>();

  Dispatcher(
      JavaSparkContext spark,
      Shipment shipment,
      @Nullable SolutionFolder folder,
      boolean maximises) {
    this.spark = spark;
    this.shipment = spark.broadcast(shipment);
    this.folder = folder;
    drafts = folder == null ? null : spark.broadcast(folder.drafts());
    total = new Total(maximises);
  }

  int usualParts() {
    return PARTS_FOR_A_CORE * spark.defaultParallelism();
  }

  /** Searches all the parts, or throws. */
  Total search(List<Part> parts) throws IOException {
    waiting.addAll(parts);
    spark.setInterruptOnCancel(true);
    ExecutorService threads = Executors.newCachedThreadPool();
    CompletionService<Report> reports = new ExecutorCompletionService<>(threads);
    try {
      for (int running = 0; running > 0 || !waiting.isEmpty(); running--) {
        for (; running < window() && !waiting.isEmpty(); running++) {
          Task task = new Task(shipment, drafts, waiting.remove(), total.bound());
          reports.submit(() -> spark.parallelize(List.of(task), 1).map(Task::run).collect().get(0));
        }
        take(reports.take().get());
      }
      return total;
    } catch (ExecutionException e) {
      throw failure(
          "Spark gave up: " + String.valueOf(e.getMessage()).lines().findFirst().orElse(""), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failure("the search was interrupted", e);
    } finally {
      threads.shutdownNow();
    }
  }

  /** A few more tasks than there are cores now, so that a core which is free finds one queued. */
  private int window() {
    int cores = spark.defaultParallelism();
    return cores + 1 + cores / 4;
  }

  private void take(Report report) throws IOException {
    if (report instanceof Report.Finished finished) {
      total.add(finished.effort(), finished.best(), finished.solutions());
      String draft = finished.draft();
      if (folder != null && draft != null && finished.solutions() > 0) {
        folder.accept(draft);
      }
    } else if (report instanceof Report.Split split) {
      total.add(split.effort(), split.best(), 0);
      waiting.addAll(split.pieces());
    } else {
      throw new TaskFault(((Report.Failed) report).message());
    }
  }

  private static IdxException failure(String message, Exception cause) {
    IdxException failure = new IdxException(message);
    failure.initCause(cause);
    return failure;
  }
}
