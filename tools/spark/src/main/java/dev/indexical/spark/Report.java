package dev.indexical.spark;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a task gives back. Spark delivers one for each task, however many attempts it took. */
sealed interface Report extends Serializable {
  /** The part was searched to its end; the draft, if there is one, lists its solutions. */
  record Finished(Effort effort, @Nullable Best best, long solutions, @Nullable String draft)
      implements Report {}

  /** The part was too large. Its pieces hold all its solutions, those already seen included. */
  record Split(Effort effort, @Nullable Best best, List<Part> pieces) implements Report {}

  /** The model has a fault, which another attempt would only meet again. */
  record Failed(String message) implements Report {}

  /** Work done. */
  record Effort(long nodes, long failures) implements Serializable {}

  /** The best solution of a part that beats the bound it was given. */
  record Best(int objective, String text) implements Serializable {}
}
