package dev.indexical.spark;

import dev.indexical.IdxException;
import dev.indexical.runner.internal.Failures;
import dev.indexical.search.Search;
import dev.indexical.search.Statistics;
import dev.indexical.search.Status;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * The search of one part, on an executor. An attempt changes nothing but a draft of its own, so it
 * may die or be repeated at any time.
 *
 * @param bound the best objective known when the task was made
 */
record Task(
    Broadcast<Shipment> shipment,
    @Nullable Broadcast<Drafts> drafts,
    Part part,
    @Nullable Integer bound)
    implements Serializable {
  Report run() throws IOException {
    String name = "attempt-" + TaskContext.get().taskAttemptId();
    try (Drafts.Draft draft = drafts == null ? null : drafts.value().open(name)) {
      return search(shipment.value().post(), draft);
    } catch (IdxException e) {
      return new Report.Failed(Failures.describe(e));
    }
  }

  private Report search(Copy copy, Drafts.@Nullable Draft draft) throws IOException {
    Search search = copy.search().within(part.subproblem()).nodeLimit(part.nodeLimit());
    AtomicReference<String> latest = new AtomicReference<>();
    if (bound != null) {
      search.betterThan(bound);
    }
    if (copy.optimises()) {
      search.onSolution(solution -> latest.set(copy.solution()));
    } else if (draft != null) {
      search.onSolution(solution -> draft.append(copy.solution()));
    }
    Statistics done = search.run();
    Report.Effort effort = new Report.Effort(done.nodes(), done.failures());
    String text = latest.get();
    Report.Best best = text == null ? null : new Report.Best(done.objective().orElseThrow(), text);
    if (done.isComplete()) {
      return new Report.Finished(
          effort, best, done.solutions(), draft == null ? null : draft.name());
    }
    if (done.status() == Status.NODE_LIMIT) {
      return new Report.Split(effort, best, part.split(copy));
    }
    throw new InterruptedIOException("the task was cancelled");
  }
}
